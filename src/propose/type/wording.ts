import type { EditKind, Role } from "../../analysis/facts.ts";

const ROLE_NAMES: Record<Role, string> = {
  source: "source code",
  test: "tests",
  fixture: "test data",
  benchmark: "benchmarks",
  example: "examples",
  doc: "documentation",
  note: "change notes",
  ci: "CI files",
  manifest: "package manifests",
  lock: "lock files",
  build: "build files",
  config: "configuration",
  stylesheet: "stylesheets",
  locale: "translations",
  asset: "assets",
  generated: "generated files",
  vendored: "vendored files",
  other: "files other than code, tests and documentation",
};

const EDITS: Record<EditKind, string> = {
  "guard-added": "an early exit was added",
  "null-check-added": "a check for a missing value was added",
  "error-handled": "error handling was added",
  "condition-changed": "a condition changed",
  "call-added": "a call was added",
  "call-removed": "a call was removed",
  "call-replaced": "a call was replaced",
  "value-changed": "a value changed",
  "name-replaced": "one name replaced another",
  "case-added": "a case was added",
  typo: "a word was respelled",
  "link-changed": "a link changed",
  "log-added": "logging was added",
  "log-removed": "logging was removed",
  "type-changed": "type annotations changed",
  "message-changed": "a message was reworded",
};

const DETAILS: Record<string, string> = {
  comments: "the comments of a declaration changed",
  "parameter-added": "a parameter was added",
  "parameter-removed": "a parameter was removed",
  "documented-public": "a new public declaration is documented",
  deprecated: "a declaration was deprecated",
  extracted: "a function was extracted",
  "made-public": "a declaration became public",
  "made-private": "a declaration became private",
};

const PHRASES: Record<string, string> = {
  comment: "a comment was written",
  "error-message": "an error message was written",
  flag: "a command-line flag was added",
  variable: "an environment variable is read",
  route: "a route was added",
};

const NOTES: Record<string, string> = {
  feature: "the change note calls it a feature",
  fix: "the change note calls it a fix",
  patch: "the change note calls it a patch",
};

function changed(thing: string, change: string): string {
  if (change === "signature") return `the signature of ${thing} changed`;
  return change === "changed" ? `${thing} changed` : `${thing} was ${change}`;
}

function balanceWording(role: Role, balance: number): string | undefined {
  if (balance === 0) return undefined;
  return `more lines of ${ROLE_NAMES[role]} were ${balance > 0 ? "added than removed" : "removed than added"}`;
}

type Wording = (first: string, second: string, third: string) => string | undefined;

const WORDINGS: Record<string, Wording> = {
  role: (role) => `${ROLE_NAMES[role as Role]} changed`,
  balance: (role, _, balance) => balanceWording(role as Role, Number(balance)),
  added: (role, place, size) =>
    place === "main" && Number(size) <= 3 && Number(size) > 0
      ? `only a few lines of ${ROLE_NAMES[role as Role]} were written`
      : undefined,
  status: (_, place, status) => (place === "main" && status !== "modified" ? changed("a file", status) : undefined),
  symbol: (change, reach) => changed(`a ${reach} declaration`, change),
  count: (change, isPublic) =>
    change === "edited" ? undefined : changed(`a ${isPublic === "true" ? "public" : "private"} declaration`, change),
  symbols: (changes) => (changes === "edited" ? "declarations were edited, and none added or removed" : undefined),
  detail: (detail) => DETAILS[detail],
  edit: (kind) => EDITS[kind as EditKind],
  phrase: (kind) => PHRASES[kind],
  note: (category) => NOTES[category],
  "new-tests": (size) => (size === "0" ? undefined : "a test was added"),
  test: (change) => changed("a test", change),
  dependency: (change) => changed("a dependency", change),
  version: () => "the version changed",
  heading: (change) => changed("a section", change),
  job: (kind, change) => changed(`a CI ${kind}`, change),
};

/** A clue in words, if it is of a kind that a reader could check against the diff. */
export function wordingOf(clue: string): string | undefined {
  const [kind = "", first = "", second = "", third = ""] = clue.split(":");
  return WORDINGS[kind]?.(first, second, third);
}
