import { type Table, undone } from "../sample.ts";

const ADDED = {
  "setting-added": [
    ["compose.yml", "services:\n  web:\n    image: shop\n«→    restart: always\n»", /^(add|set) (web\.)?restart/],
    [
      "tsconfig.json",
      '{\n  "compilerOptions": {\n    "target": "esnext"«→,\n    "noUnusedLocals": true»\n  }\n}',
      /^(enable|add|set) noUnusedLocals/,
    ],
    ["ruff.toml", '[format]\nquote-style = "double"\n«→line-ending = "lf"\n»', /^(add|set) line-ending/],
    ["config/app.ini", "[server]\nport = 80\n«→keep_alive = 30\n»", /^(add|set) keep_alive/],
  ],
  "translation-added": [
    [
      "locales/en.json",
      '{\n  "cart": {\n«→    "empty": "Your cart is empty",\n»    "title": "Cart"\n  }\n}',
      /^add (cart.empty message|.*English)/,
    ],
    [
      "config/locales/en.yml",
      "en:\n  cart:\n    title: Cart\n«→    empty: Your cart is empty\n»",
      /^add (cart.empty message|.*English)/,
    ],
    [
      "app/src/main/res/values/strings.xml",
      '<resources>\n    <string name="title">Cart</string>\n«→    <string name="cart_empty">Your cart is empty</string>\n»</resources>',
      /^add cart_empty/,
    ],
  ],
  "definition-added": [
    [
      "db/schema.sql",
      "CREATE TABLE orders (\n  id SERIAL PRIMARY KEY,\n«→  coupon TEXT,\n»  total INTEGER\n);",
      /^add coupon column to orders/,
    ],
    [
      "infra/main.tf",
      'variable "region" {\n  type = string\n}\n«→\nresource "aws_sqs_queue" "orders" {\n  name = "orders"\n}\n»',
      /^add orders SQS queue/i,
    ],
    ["Makefile", "build:\n\tgo build ./...\n«→\n.PHONY: lint\nlint:\n\tgo vet ./...\n»", /^add lint target/],
    ["config.fish", "set -gx EDITOR vim\n«→\nfunction mkcd\n    mkdir -p $argv\n    cd $argv\nend\n»", /^add mkcd/],
  ],
} satisfies Table;

export const SETTINGS: Table = {
  ...ADDED,
  "setting-removed": ADDED["setting-added"].map((row) =>
    undone(row, /^remove (web\.)?(restart|noUnusedLocals|line-ending|keep_alive)/),
  ),
  "translation-removed": ADDED["translation-added"].map((row) =>
    undone(row, /^remove (cart.empty|unused translation)/),
  ),
  "definition-removed": ADDED["definition-added"].map((row) =>
    undone(row, /^remove (coupon column|orders SQS queue|lint target|mkcd)/i),
  ),
  "setting-changed": [
    ["k8s/web.yaml", "kind: Deployment\nspec:\n  replicas: «2→4»", /replicas to 4/],
    ["config/app.xml", "<config>\n  <pool>\n    <maxSize>«10→20»</maxSize>\n  </pool>\n</config>", /maxSize to 20/],
    [
      "infra/main.tf",
      'resource "aws_instance" "web" {\n  instance_type = "«t3.micro→t3.large»"\n}',
      /instance_type to t3.large|t3.large instead of t3.micro/,
    ],
    ["Dockerfile", "FROM node:22\nUSER «root→node»", /USER to node|node instead of root/],
    [
      "hosts/web.nix",
      "{\n  services.openssh.enable = «false→true»;\n}",
      /^enable (services\.)?openssh|openssh.enable to true/,
    ],
  ],
  "version-changed": [
    ["Dockerfile", "FROM node:«20→22»-alpine\nCOPY . .", /node (from 20\S* )?to 22/],
    [
      "scripts/install.sh",
      '#!/bin/sh\nHELM_VERSION="«3.14.0→3.15.2»"\nfetch "$HELM_VERSION"',
      /helm (from 3.14.0 )?to 3.15.2/i,
    ],
    ["compose.yml", "services:\n  db:\n    image: postgres:«15.4→16.2»", /postgres (from 15.4 )?to 16.2/],
  ],
  "translation-changed": [
    ["locales/en.json", '{\n  "buy": "«Buy→Pay now»"\n}', /"Buy" to "Pay now"|reword buy/],
    ["config/locales/en.yml", "en:\n  buy: «Buy→Pay now»", /"Buy" to "Pay now"|reword buy/],
    ["i18n/messages_en.properties", "title=Cart\nbuy=«Buy→Pay now»", /"Buy" to "Pay now"|reword buy/],
  ],
  "column-changed": [
    [
      "db/schema.sql",
      "CREATE TABLE orders (\n  id SERIAL,\n  total «INTEGER→BIGINT» NOT NULL\n);",
      /^change orders.total to BIGINT/,
    ],
    [
      "db/postgres.sql",
      "BEGIN;\n«→ALTER TABLE orders\n  ALTER COLUMN total TYPE NUMERIC(12, 2);\n»COMMIT;",
      /^change orders.total to NUMERIC\(12, ?2\)/,
    ],
    [
      "db/mysql.sql",
      "USE shop;\n«→ALTER TABLE `orders` MODIFY `email` VARCHAR(255) NOT NULL;\n»",
      /^change orders.email to VARCHAR\(255\)/,
    ],
  ],
};
