import { test } from "bun:test";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { conventionFor } from "../../src/config/convention.ts";
import { loadSettings, requestFor } from "../../src/config/load.ts";
import { DEFAULT_CONVENTION } from "../../src/convention/presets.ts";
import { createLinter } from "../../src/lint/linter.ts";
import { withEnvironment } from "../git/read-change.ts";
import { temporaryFolder } from "../support/repo.ts";
import { around, readsOrRefuses } from "./support.ts";

const FIXTURES = join(import.meta.dir, "../fixtures/importers");
const RULES = '{ "type-enum": [2, "always", ["feat", "fix"]], "header-max-length": [1, "always", 72] }';
const PARSER = '{ "parserOpts": { "headerPattern": "^(\\\\w*): (.*)$", "headerCorrespondence": ["type", "subject"] } }';
const COMMITLINT = `{ "extends": ["@commitlint/config-conventional"], "rules": ${RULES}, "parserPreset": ${PARSER} }`;

const SAMPLES = {
  ".commitlintrc.json": COMMITLINT,
  "commitlint.config.js": `const base = ${COMMITLINT};\nmodule.exports = { ...base, helpUrl: \`a\${1}\`, ignores: [(m) => m.startsWith("x")] };\n`,
  "commitlint.config.ts": `import { RuleConfigSeverity as S } from "@commitlint/types";\nconst types = ["feat"] as const;\nexport default { rules: { "type-enum": [S.Error, "always", [...types, "fix"]] } } satisfies object;\n`,
  ".gitmit.yaml":
    "headerLimit: 60\ntypes: [feat, fix]\nscopes:\n  api:\n    paths: [src/api/**]\nfields:\n  subject:\n    maxLength: 50\n",
};

/** Loads the project with each variant of one file, and then uses what was loaded. */
function varying(root: string, path: string, sample: string) {
  const home = temporaryFolder();
  const load = async (text: string) => {
    writeFileSync(path, text);
    const settings = await loadSettings(requestFor(root, root, {}));
    return createLinter(
      settings,
      conventionFor(settings, () => DEFAULT_CONVENTION),
    ).check({ message: "feat(api): add a limit" });
  };
  const variables = { HOME: home, XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home, XDG_STATE_HOME: home };
  return withEnvironment(variables, () => readsOrRefuses(around(sample), load, 50));
}

test.each(readdirSync(FIXTURES))(
  "each file of %s",
  async (fixture) => {
    const root = temporaryFolder();
    cpSync(join(FIXTURES, fixture, "project"), root, { recursive: true });
    for (const file of readdirSync(root, { recursive: true, withFileTypes: true }).filter((each) => each.isFile())) {
      const path = join(file.parentPath, file.name);
      const sample = readFileSync(path, "utf8");
      await varying(root, path, sample);
      writeFileSync(path, sample);
    }
  },
  60_000,
);

test.each(Object.entries(SAMPLES))(
  "%s",
  async (name, sample) => {
    const root = temporaryFolder();
    await varying(root, join(root, name), sample);
  },
  60_000,
);
