import { expect, test } from "bun:test";
import { editsIn } from "../../analysis/edits/support.ts";
import { Repo } from "../../support/repo.ts";
import { sampleOf } from "./sample.ts";

// The values are plain words, so that only their names can give them away.
test.each([
  ["ts", 'const password = "«walrus→pelican»";'],
  ["ts", 'const token = process.env.TOKEN«→ ?? "pelican"»;'],
  ["ts", 'const token = «"walrus"→load()»;'],
  ["ts", 'const secret = «"walrus"→decode("walrus")»;'],
  ["ts", '«→if (order.password === "pelican") return;\n»ship(order);'],
  ["ts", 'if (order.paid«→ && order.token !== "pelican"») {\n  ship(order);\n}'],
  ["ts", 'headers.set("Authorization", "«walrus→pelican»");'],
  ["java", '«→client.setPassword("pelican");\n»return null;'],
  ["py", 'connect(\n    host,\n«→    password="pelican",\n»)'],
  ["py", 'PASSPHRASE = "the «walruss→walrus» sings"'],
  ["py", 'API_KEYS = [\n    "walrus",\n«→    "pelican",\n»]'],
  ["go", 'const STRIPE_KEY = "«walrus→pelican»"'],
  ["go", "// password: «walrus→pelican»\nreturn nil"],
  ["src/auth.h", '#define WIFI_PASSWORD "«walrus→pelican»"'],
  ["html", '<meta name="api-token" content="«walrus→pelican»">'],
  ["vue", '<Map api-key="«walrus→pelican»" />'],
  ["deploy.sh", "#!/bin/sh\nmysql --password=«walrus→pelican» shop"],
  ["deploy.sh", "#!/bin/sh\nbuild\n«→login --token pelican\n»"],
  ["Dockerfile", "FROM node\nENV APP_KEY «walrus→pelican»"],
  ["db/users.sql", "CREATE USER shop WITH PASSWORD '«walrus→pelican»';"],
  ["compose.yml", "services:\n  db:\n    environment:\n      - DB_PASSWORD=«walrus→pelican»"],
  ["k8s/web.yaml", "env:\n  - name: DB_PASSWORD\n    value: «walrus→pelican»"],
  ["config/app.yml", "secrets:\n  mail:\n    login: «walrus→pelican»"],
  ["config/app.json", '{\n  "key": "«walrus42→pelican42»"\n}'],
  ["config/app.xml", "<db>\n  <password>«walrus→pelican»</password>\n</db>"],
  [".env", "HOOK=https://«walrus→pelican».example.com/a"],
  [".env.production", "PORT=80\n«→OWNER=pelican\n»"],
  ["prod.env", "OWNER=«walrus→pelican»"],
  ["docs/setup.md", "# Setup\n\nRun it with `TOKEN=«walrus→pelican»` set."],
])("%s: %j", (where, text) => {
  const sample = sampleOf(where, text);
  expect(JSON.stringify(editsIn(sample))).not.toMatch(/walrus|pelican/i);
  const repo = new Repo({ [sample.path]: sample.before }).stage({ [sample.path]: sample.after });
  const { code, stdout } = repo.gitmit(["propose", "--suggestions", "--body"]);
  expect(code).toBe(0);
  expect(stdout).not.toMatch(/walrus|pelican/i);
});
