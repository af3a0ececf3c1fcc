import { splitWords, wordSet } from "../english/words.ts";
import { sumOf } from "../text/lists.ts";
import type { CodeFacts, FileFact, Pattern, ProjectFacts } from "./facts.ts";

// A sample of a huge change shows its patterns as well as the whole.
const MOST_FILES = 60;
const MOST_CHARACTERS_IN_A_FILE = 4000;

interface WordedFile {
  file: FileFact;
  /** The words of its added lines that its removed lines lack. */
  newWords: ReadonlySet<string>;
  addedText: string;
}

/** The facts of a change, with the words that patterns are found in. */
interface Signals extends CodeFacts, ProjectFacts {
  /** Source files that changed in more than layout. */
  sources: WordedFile[];
  /** The words of the paths of all files but documents, tests and what tools write. */
  pathWords: ReadonlyMap<FileFact, ReadonlySet<string>>;
}

function signalsOf(facts: CodeFacts & ProjectFacts): Signals {
  const changed = facts.files.filter(({ nature }) => nature !== "format");
  const sources = changed.filter(({ role }) => role === "source").slice(0, MOST_FILES);
  const named = changed.filter(({ role }) => role === "source" || role === "config" || role === "other");
  return {
    ...facts,
    sources: sources.map(worded),
    pathWords: new Map(named.slice(0, MOST_FILES).map((file) => [file, new Set(splitWords(file.path))])),
  };
}

function worded(file: FileFact): WordedFile {
  const addedText = sampleOf(file, "added");
  const newWords = new Set(splitWords(addedText)).difference(new Set(splitWords(sampleOf(file, "removed"))));
  return { file, newWords, addedText };
}

function sampleOf(file: FileFact, side: "added" | "removed"): string {
  let text = "";
  for (const hunk of file.hunks) {
    for (const line of hunk[side]) {
      text += `${line.trimStart()}\n`;
      if (text.length > MOST_CHARACTERS_IN_A_FILE) return text.slice(0, MOST_CHARACTERS_IN_A_FILE);
    }
  }
  return text;
}

const API_PATHS = wordSet("api apis handler handlers controller controllers route routes router endpoint endpoints");
const API_WORDS = wordSet(
  "endpoint endpoints router route routes handler middleware http grpc graphql request response",
);
const MIGRATION_PATHS = wordSet("migration migrations migrate alembic flyway liquibase");
const DATABASE_PATHS = wordSet("db database sql prisma").union(MIGRATION_PATHS);
const DATABASE_WORDS = wordSet(
  "sql db database gorm sqlx prisma sqlalchemy postgres mysql sqlite transaction migration",
);
const PERFORMANCE_WORDS = wordSet(`cache cached caching memoize memoized memo optimize optimise optimized optimization
  performance perf faster goroutine goroutines concurrent concurrently concurrency parallel pool preallocate allocation
  allocations capacity lazy lazily debounce throttle`);
const SECURITY_ALARMS = wordSet("vulnerability vulnerabilities cve xss csrf ssrf redos bcrypt argon2 scrypt");
const SECURITY_WORDS =
  wordSet(`auth authenticate authentication authorize authorization oauth jwt encrypt encryption decrypt
  crypto hmac tls password credential credentials secret sanitize sanitise security insecure permission injection`);
const FIX_WORDS = wordSet("fix fixes fixed bug bugfix hotfix workaround regression");

const ERROR_HANDLING = /^(?:\} )?(?:catch|except|rescue)\b|\berr != nil\b|\.(?:catch|map_err)\(|^if let Err\(/m;
const SQL = /\b(?:SELECT .{1,200} FROM|INSERT INTO|DELETE FROM|UPDATE \w+ SET|(?:CREATE|ALTER|DROP) (?:TABLE|INDEX))\b/;
const COMMENT_LINE = /^(?:\/\/|\/?\*|#|--)[/*!]? \w/gm;

const PATTERNS: Record<Pattern, (signals: Signals) => boolean> = {
  "error-handling": ({ edits, sources }) =>
    edits.some(({ kind }) => kind === "error-handled") ||
    sources.some(({ file, addedText }) => file.addedLines > file.removedLines && ERROR_HANDLING.test(addedText)),
  "test-addition": ({ tests, files }) =>
    tests.some(({ change }) => change === "added") ||
    files.some(({ role, status }) => role === "test" && status === "added"),
  "import-changes": ({ imports }) => imports.length > 0,
  documentation: ({ files, sources }) =>
    files.some(({ role, nature }) => role === "doc" || (role === "source" && nature === "comments")) ||
    sumOf(sources, ({ addedText }) => addedText.match(COMMENT_LINE)?.length ?? 0) >= 3,
  refactoring: ({ symbols, sources }) =>
    symbols.some(({ change, extractedFrom }) => change === "renamed" || change === "moved" || extractedFrom) ||
    isBalancedRewrite(sources.map(({ file }) => file)),
  configuration: ({ files }) => files.some(({ role }) => role === "config"),
  "api-changes": (signals) =>
    signals.phrases.some(({ kind }) => kind === "route") ||
    filesNamed(signals, API_PATHS).length > 0 ||
    mentions(signals, API_WORDS, 3),
  database: (signals) =>
    filesNamed(signals, DATABASE_PATHS).length > 0 ||
    mentions(signals, DATABASE_WORDS, 2) ||
    signals.sources.some(({ addedText }) => SQL.test(addedText)),
  performance: (signals) => mentions(signals, PERFORMANCE_WORDS, 1),
  security: (signals) => mentions(signals, SECURITY_ALARMS, 1) || mentions(signals, SECURITY_WORDS, 2),

  "feature-addition": ({ files }) =>
    isMostly(files, ({ status }) => status === "added", 3, 0.6) &&
    files.some(({ status, role }) => status === "added" && role === "source"),
  "bug-fix-cascade": ({ sources }) =>
    sources.filter(({ file, newWords }) => file.status === "modified" && !newWords.isDisjointFrom(FIX_WORDS)).length >=
    3,
  "refactor-sweep": ({ files }) => {
    const statuses = new Set(files.filter(({ role }) => role === "source").map(({ status }) => status));
    const reshuffles = statuses.has("renamed") || (statuses.has("added") && statuses.has("deleted"));
    return files.length >= 4 && reshuffles && statuses.has("modified");
  },
  "test-suite-update": ({ files }) => isMostly(files, ({ role }) => role === "test" || role === "fixture", 2, 0.7),
  "config-update": ({ files }) => isMostly(files, ({ role }) => role === "config", 2, 0.7),
  "api-redesign": (signals) =>
    filesNamed(signals, API_PATHS).filter(({ status, role }) => status === "modified" && role === "source").length >= 3,
  "database-migration": (signals) => {
    const schemas = signals.files.filter(({ path }) => /(?:^|\/)schema\.(?:sql|prisma|rb)$/.test(path));
    return new Set([...filesNamed(signals, MIGRATION_PATHS), ...schemas]).size >= 2;
  },
};

export function detectPatterns(facts: CodeFacts & ProjectFacts): Pattern[] {
  const signals = signalsOf(facts);
  return (Object.keys(PATTERNS) as Pattern[]).filter((pattern) => PATTERNS[pattern](signals));
}

/** Whether one source file gains this many different words of a vocabulary. */
function mentions({ sources }: Signals, vocabulary: ReadonlySet<string>, least: number): boolean {
  return sources.some(({ newWords }) => newWords.intersection(vocabulary).size >= least);
}

function filesNamed({ pathWords }: Signals, vocabulary: ReadonlySet<string>): FileFact[] {
  return [...pathWords].filter(([, found]) => !found.isDisjointFrom(vocabulary)).map(([file]) => file);
}

function isMostly(files: FileFact[], counts: (file: FileFact) => boolean, least: number, share: number): boolean {
  const count = files.filter(counts).length;
  return count >= least && count / files.length >= share;
}

function isBalancedRewrite(files: FileFact[]): boolean {
  const code = files.filter(({ nature }) => nature === "content");
  const added = sumOf(code, (file) => file.addedLines);
  const removed = sumOf(code, (file) => file.removedLines);
  return Math.min(added, removed) >= 10 && removed * 2 >= added;
}
