// What record.ts has a release do, and what the tests then have today's gitmit read or do again.
import { join } from "node:path";
import { Repo } from "../support/repo.ts";

export const RELEASES = join(import.meta.dir, "../fixtures/releases");

/** Stands for the work tree in a recorded file. */
export const ROOT_MARK = "<root>";

export const MESSAGE = 'fix(cache): évict "old" entries\n\nThe cache grew without end.\n\n- 日本語';
export const REJECTED = "Évicted old entries.\n\nThe cache grew without end.";
export const SUBJECT = 'évict "old" entries';
export const CI_COMMAND = "echo checked";
export const EARLIER_HOOK = "#!/bin/sh\necho the earlier hook ran >&2\n";

/** Each is set with `config set` and these flags. */
export const SETTINGS: [key: string, value: string, ...flags: string[]][] = [
  ["headerLimit", "60"],
  ["fields.subject.maxLength", "50"],
  ["rules.subject-vague.severity", "error"],
  ["commit.lint", "true", "--local"],
  ["commit.signoff", "true", "--global"],
  ["ai.model", "tiny", "--global"],
];

/** With fixed dates, so that its commits have the hashes that stored files name. A change is staged. */
export function project() {
  const repo = new Repo();
  Object.assign(repo.env, { GIT_AUTHOR_DATE: "2024-05-01T12:00:00Z", GIT_COMMITTER_DATE: "2024-05-01T12:00:00Z" });
  const cache = "export function get() {}\n";
  const manifest = (version: string) => `{"name":"cache","dependencies":{"left-pad":"${version}"}}\n`;
  repo.commit("chore: start", { ".gitmit.yaml": "extends: conventional\n", "package.json": manifest("1.0.0") });
  repo.git("tag", "v1.0.0");
  repo.git("remote", "add", "origin", "https://example.invalid/team/cache.git");
  repo.git("switch", "-qc", "feat/12-cache");
  repo.commit("feat(cache)!: add get (#12)\n\nBREAKING CHANGE: read is gone", { "src/cache.ts": cache });
  repo.commit("Added a guide.", { "README.md": "# Cache\n" });
  return repo.stage({
    "src/cache.ts": `import { join } from "node:path";\n\n${cache}\nexport function evictOldest() {}\n`,
    "test/cache.test.ts": 'test("evicts the oldest", () => {});\n',
    "package.json": manifest("1.1.0"),
  });
}

/** Commands that print JSON in `project()`, in an order in which each has something to say. */
const JSON_COMMANDS = [
  "propose --suggestions",
  "propose --range main..HEAD",
  "commit --list-fields",
  "lint main..HEAD --verbose",
  "lint main..HEAD --format sarif",
  "pr",
  "issue --type bug --field description=Blank Login",
  "report",
  "history --all",
  "changelog --permissive",
  "changelog --next-version",
  "hook status",
  "config show",
  "config validate",
  "config set commit.ciCommand true",
  "config trust --dry-run",
  "config schema",
  "reword --dry-run",
  "reword --yes",
];

/** Such as `commits[].issues[].rule`. */
function keysOf(data: unknown, path: string): string[] {
  if (Array.isArray(data)) return data.flatMap((item) => keysOf(item, `${path}[]`));
  if (typeof data !== "object" || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) => [`${path}.${key}`, ...keysOf(value, `${path}.${key}`)]);
}

/** The schema may be laid out otherwise. What must stay is the settings that it names. */
function settingsIn(schema: unknown): string[] {
  const named = keysOf(schema, "").map((path) => [...path.matchAll(/\.properties\.([^.]+)/g)].map(([, name]) => name));
  return named.map((names) => `.${names.join(".")}`).filter((path) => path !== ".");
}

export function jsonKeys(): Record<string, string[]> {
  const repo = project();
  const keys = JSON_COMMANDS.flatMap((line) => {
    const { stdout } = repo.gitmit([...line.split(" "), ...(line.includes("--format") ? [] : ["--format", "json"])]);
    if (stdout === "") return [];
    const data = JSON.parse(stdout);
    const found = line === "config schema" ? settingsIn(data) : keysOf(data, "");
    return [[line, [...new Set(found.map((path) => path.replace(/^\./, "")))].sort()] as const];
  });
  return Object.fromEntries(keys);
}
