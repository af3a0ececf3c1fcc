import { test } from "bun:test";
import type { ClassifiedFile } from "../../src/analysis/facts.ts";
import { readerOf } from "../../src/analysis/project/readers.ts";
import { MEMBERSHIPS } from "../../src/analysis/workspace.ts";
import { around, readsOrRefuses } from "./support.ts";

const SAMPLES = {
  "package.json":
    '{ "version": "1.0.0", "workspaces": ["a/*"], "scripts": { "b": "c" }, "dependencies": { "d": "^1.2.0" } }',
  "pnpm-workspace.yaml": "packages:\n  - a/*\ncatalog:\n  b: ^1.0.0\n",
  "lerna.json": '{ "version": "1.0.0", "packages": ["a/*"] }',
  "composer.json": '{ "require": { "php": ">=8", "a/b": "^1.0" } }',
  "go.mod": "module a.b/c\n\ngo 1.22\n\nrequire (\n\ta.b/d v1.2.0 // indirect\n)\nreplace a.b/d => ../d\n",
  "go.work": "go 1.22\n\nuse (\n\t./a\n)\n",
  "Cargo.toml":
    '[package]\nversion = "1.0.0"\n[workspace]\nmembers = ["a"]\n[dependencies]\nb = { version = "1" }\nc = "2"\n',
  "pyproject.toml":
    '[project]\nversion = "1"\ndependencies = ["a[b]>=1"]\n[tool.poetry.dependencies]\nc = "^2"\n[tool.uv.workspace]\nmembers = ["d"]\n',
  Pipfile: '[packages]\na = "==1.0"\nb = { version = "*" }\n',
  "requirements.txt": "a==1.0 \\\n  --hash=sha256:00\n-r b.txt\nc>=2; python_version < '3.9'  # why\n",
  "setup.cfg": "[metadata]\nversion = 1.0\n[options]\ninstall_requires =\n  a>=1\n",
  "setup.py": 'setup(version="1.0", install_requires=["a>=1"], extras_require={"b": ["c"]})\n',
  "pom.xml":
    "<project><version>1</version><modules><module>a</module></modules><dependencies><dependency><groupId>b</groupId><artifactId>c</artifactId><version>2</version></dependency></dependencies></project>",
  "settings.gradle": 'include ":a", ":b:c"\nplugins { id "d" version "1.0" }\nimplementation "e:f:2.0"\n',
  "gradle.properties": "version=1.0\nkotlinVersion=2.0\n",
  "gradle-wrapper.properties": "distributionUrl=https\\://example.invalid/gradle-8.5-bin.zip\n",
  "libs.versions.toml": '[versions]\na = "1"\n[libraries]\nb = { module = "c:d", version.ref = "a" }\ne = "f:g:2"\n',
  Gemfile: 'gem "a", "~> 1.0"\ngroup :test do\n  gem "b"\nend\n',
  Dockerfile: "ARG A=1\nFROM node:20 AS build\nFROM build\n",
  "compose.yaml": "services:\n  a:\n    image: redis:7\n",
  ".pre-commit-config.yaml": "repos:\n  - repo: https://example.invalid/a/b\n    rev: v1\n",
  ".github/workflows/ci.yml": "on: push\njobs:\n  a:\n    steps:\n      - uses: b/c@v4\n      - run: make\n",
  ".editorconfig": "root = true\n[*]\nindent_size = 2\n",
};

test.each(Object.entries(SAMPLES))("%s", async (path, sample) => {
  const reader = readerOf({ path, role: "manifest" } as ClassifiedFile);
  await readsOrRefuses(
    around(sample),
    (text) => {
      MEMBERSHIPS.get(path)?.(text);
      return reader?.read(text, path);
    },
    200,
  );
});
