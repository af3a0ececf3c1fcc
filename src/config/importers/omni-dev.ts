import { basename, dirname } from "node:path";
import type { InferOutput } from "valibot";
import { CONVENTIONAL, typeOption } from "../../convention/presets.ts";
import { isCommitType } from "../../convention/types.ts";
import type { Config, RuleSetting, ScopeRule } from "../config.ts";
import { readDocument, regularFile } from "../document.ts";
import { guidelinesAt, withGuidelines } from "../guidelines/apply.ts";
import type { Places } from "../places.ts";
import { checked } from "../schema/checked.ts";
import { flag, globs, list, name, oneOrMore, type Schema, section, text, whole } from "../schema/values.ts";
import { OMNI_DEV_GUIDELINES, omniDevUserFiles, pathsIn, projectRoot, type SearchPlaces } from "./search.ts";
import type { Imported } from "./table.ts";

const DOCS = "docs/** README.md **/*.md";

/** The files that mark an ecosystem, and its scopes with their globs. */
const ECOSYSTEMS: readonly [markers: string[], scopes: Record<string, string>][] = [
  [
    ["Cargo.toml"],
    {
      cargo: "Cargo.toml Cargo.lock",
      lib: "src/lib.rs src/**",
      cli: "src/main.rs src/cli/**",
      core: "src/core/** src/lib/**",
      test: "tests/** src/**/test*",
      docs: DOCS,
      ci: ".github/** .gitlab-ci.yml",
    },
  ],
  [
    ["package.json"],
    {
      deps: "package.json package-lock.json",
      config: "*.config.js *.config.json .env*",
      build: "webpack.config.js rollup.config.js",
      test: "test/** tests/** **/*.test.js",
      docs: DOCS,
    },
  ],
  [
    ["pyproject.toml", "requirements.txt"],
    {
      deps: "requirements.txt pyproject.toml setup.py",
      config: "*.ini *.cfg *.toml",
      test: "test/** tests/** **/*_test.py",
      docs: `${DOCS} **/*.rst`,
    },
  ],
  [
    ["go.mod"],
    { mod: "go.mod go.sum", cmd: "cmd/**", pkg: "pkg/**", internal: "internal/**", test: "**/*_test.go", docs: DOCS },
  ],
  [
    ["pom.xml", "build.gradle"],
    {
      build: "pom.xml build.gradle build.gradle.kts",
      config: "src/main/resources/** application.properties",
      test: "src/test/**",
      docs: DOCS,
    },
  ],
];

/** Appends those scopes of the first ecosystem found that the project has not defined itself. */
function withEcosystemScopes(own: readonly ScopeRule[], places: Places): ScopeRule[] {
  const [, scopes = {}] = ECOSYSTEMS.find(([markers]) => pathsIn(places, [projectRoot(places)], markers)[0]) ?? [];
  const missing = Object.entries(scopes).filter(([name]) => !own.some((scope) => scope.name === name));
  return [...own, ...missing.map(([name, globs]) => ({ name, paths: globs.split(" ") }))];
}

const TYPES = ["feat", "fix", "docs", "refactor", "chore", "test", "ci", "build", "perf", "style"];

const scopesSchema = section({
  scopes: list(section({ name, description: text, examples: oneOrMore(text), file_patterns: globs }, ["name"])),
  allow: oneOrMore(name),
});

const rulesSchema = section({
  subject_max_len: whole(1),
  types: list(name),
  require_scope: flag,
  forbidden_footers: list(name),
});

type Rules = InferOutput<typeof rulesSchema>;

/** Under omni-dev's own names, which its reports carry. */
function lintRulesOf(rules: Required<Rules>, scopes: readonly ScopeRule[]): Record<string, RuleSetting> {
  const names = scopes.map((scope) => scope.name);
  return {
    "subject-length": { severity: "error", value: rules.subject_max_len },
    "blank-line-after-subject": { severity: "error" },
    format: { severity: "error" },
    "unknown-type": { severity: "error", value: rules.types },
    "scope-comma-format": { severity: "error" },
    "unknown-scope": names.length > 0 ? { severity: "error", value: names } : { severity: "off" },
    "missing-scope": { severity: rules.require_scope ? "error" : "off" },
    "forbidden-footer": { severity: "warning", value: rules.forbidden_footers },
    "lowercase-description": { severity: "info" },
    "no-trailing-period": { severity: "info" },
  };
}

/** The rule that each key of `commit-rules.yaml` sets. */
const RULE_OF_KEY = { subject_max_len: "subject-length", types: "unknown-type", require_scope: "missing-scope" };

function configOf(given: Rules, scopes: ScopeRule[]): Config {
  const rules = {
    subject_max_len: 80,
    types: TYPES,
    require_scope: false,
    forbidden_footers: ["Co-Authored-By"],
    ...given,
  };
  return {
    ...CONVENTIONAL,
    fields: CONVENTIONAL.fields.map((field) =>
      field.meaning === "scope" ? { ...field, required: rules.require_scope } : field,
    ),
    headerLimit: rules.subject_max_len,
    types:
      rules.types.length > 0
        ? rules.types.map((type) => (isCommitType(type) ? typeOption(type) : { value: type }))
        : undefined,
    scopes,
    scopeMatching: "deepest",
    rules: lintRulesOf(rules, scopes),
  };
}

/** `path` is omni-dev's folder, or one of its files. Each file is the first of its name, and nothing is merged. */
export async function read(path: string, places: SearchPlaces): Promise<Imported | undefined> {
  const isFile = regularFile(path) !== undefined;
  const folder = isFile ? dirname(path) : path;
  const find = (file: string): string | undefined =>
    isFile && basename(path).endsWith(file)
      ? path
      : [...pathsIn(places, [folder], [`local/${file}`, file]), ...omniDevUserFiles(places, [file])][0];
  const load = async <T>(
    file: string,
    schema: Schema<T>,
  ): Promise<{ path: string; value: T; warnings: string[] } | undefined> => {
    const found = find(file);
    const document = found === undefined ? undefined : await readDocument(found, "yaml");
    return document && { path: document.path, ...checked(schema, document) };
  };
  const scopes = await load("scopes.yaml", scopesSchema);
  const rules = await load("commit-rules.yaml", rulesSchema);
  const sources = [scopes, rules].filter((source) => source !== undefined);
  const guidelines = places.guidelines ? undefined : guidelinesAt(find(OMNI_DEV_GUIDELINES));
  const files = [...sources, ...(guidelines ? [guidelines] : [])].map((source) => source.path);
  if (files.length === 0) return undefined;
  const own = (scopes?.value.scopes ?? []).map(({ name, description, file_patterns }) => ({
    name,
    description,
    paths: file_patterns,
  }));
  const known = withEcosystemScopes(own, places);
  // Guidelines alone bring none of omni-dev's defaults: they are all that the project asks for.
  const base = sources.length > 0 ? configOf(rules?.value ?? {}, known) : {};
  const settled = Object.entries(RULE_OF_KEY).flatMap(([key, rule]) => (key in (rules?.value ?? {}) ? rule : []));
  const config = guidelines ? withGuidelines(base, guidelines.text, settled, known) : base;
  return { config, files, guidelines, warnings: sources.flatMap(({ warnings }) => warnings) };
}
