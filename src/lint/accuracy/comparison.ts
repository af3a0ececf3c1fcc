import type { Facts, FileFact, Role } from "../../analysis/facts.ts";
import { looksForeign, specificWords } from "../../english/vagueness.ts";
import { counted, listOf, rootOf } from "../../english/words.ts";
import { type Overview, overviewOf } from "../../propose/overview.ts";
import { printableLine } from "../../text/printable.ts";
import type { MessageParts, Rule, RuleContext } from "../rule.ts";
import { impliedRoots } from "./everyday-words.ts";

/** What people call the files of a role, where no path or line need say so. */
const ROLE_WORDS: ReadonlyMap<Role, string> = new Map([
  ["test", "tests specs coverage flaky"],
  ["fixture", "tests fixtures snapshots"],
  ["benchmark", "benchmarks performance"],
  ["example", "examples docs"],
  ["doc", "docs documentation"],
  ["note", "changelog release notes"],
  ["ci", "ci pipeline actions"],
  ["manifest", "deps dependencies packages"],
  ["lock", "deps dependencies lockfile"],
  ["build", "build scripts"],
  ["config", "configuration settings"],
  ["stylesheet", "styles"],
  ["locale", "i18n translations locales"],
  ["generated", "regenerate"],
]);

/** What stands around the changed lines, and what the change amounts to. */
function surroundings({ symbols, headings, tests, settings, jobs, versions, edits, patterns }: Facts): string[] {
  return [
    ...symbols.map(({ owner = "", name, kind }) => `${owner}.${name} ${kind}`),
    ...headings.map(({ text }) => text),
    ...tests.map(({ title, suites }) => `${suites.join(" ")} ${title}`),
    ...settings.map(({ key }) => key.join(".")),
    ...jobs.map(({ job = "", name, kind }) => `${job} ${name} ${kind}`),
    ...versions.map(({ package: name = "" }) => `${name} release version`),
    ...edits.map(
      ({ kind, inside, target = "", container = "" }) => `${kind} ${inside.join(" ")} ${target} ${container}`,
    ),
    ...patterns,
  ];
}

function piecesOf({ facts, byPath }: Overview): string[] {
  return [
    ...[...byPath.values()].flatMap(({ path, oldPath = "", role, nature, hunks }) => [
      `${path} ${oldPath} ${ROLE_WORDS.get(role) ?? ""}`,
      nature === "format" ? "reformat whitespace indentation style lint" : "",
      nature === "comments" ? "comments documentation docstrings" : "",
      ...hunks.flatMap(({ heading, removed, added }) => [heading, ...removed, ...added]),
    ]),
    ...facts.packages.map(({ name }) => name),
    ...facts.dependencies.map(({ name }) => name),
    ...surroundings(facts),
  ];
}

/** Every word that a change offers to someone who describes it. */
class DiffText {
  private readonly written: string;
  private readonly text: string;
  private joined: string | undefined;
  private implied: Set<string> | undefined;

  constructor(private readonly overview: Overview) {
    this.written = piecesOf(overview).join("\n");
    this.text = this.written.toLowerCase();
  }

  /** In any of its forms. A short word must start one: `ui` is not in `build`. */
  hasWord(word: string): boolean {
    const root = rootOf(word);
    return root.length > 3 ? this.text.includes(root) : new RegExp(`(?<![a-z])${root}`).test(this.text);
  }

  /** It has the word, its abbreviation, or an edit that the word describes. */
  bearsOut(word: string): boolean {
    if (this.hasWord(word)) return true;
    this.implied ??= impliedRoots(this.overview.facts, this.written);
    return this.implied.has(rootOf(word));
  }

  /** However its words are joined: `maxAge`, `max_age` or `--max-age`. */
  hasName(name: string): boolean {
    this.joined ??= this.text.replace(/[-_]/g, "");
    return this.joined.includes(name.toLowerCase().replace(/[-_]/g, ""));
  }
}

/** A message beside the change that it describes. */
export interface Comparison {
  parts: MessageParts;
  overview: Overview;
  diff: DiffText;
  /** The subject, without links and emoji codes, and with a bounded length. */
  subject: string;
  /** Its specific words. */
  words: string[];
  /** Those of them that the diff bears out. */
  found: string[];
}

const LONGEST_SUBJECT = 300;
const MOST_LISTED = 3;

/** An unread lock file or bundle hides nothing that a message is about. */
function isFullyRead({ files }: Overview): boolean {
  return (
    files.length > 0 &&
    files.every(({ content, abridged, reading }) => content === "text" && !abridged && reading !== "over-budget")
  );
}

function compare(parts: MessageParts, facts: Facts): Comparison | undefined {
  const subject = parts.subject.text.slice(0, LONGEST_SUBJECT).replace(/https?:\S+|:\w+:|\[(?:skip ci|ci skip)\]/g, "");
  const overview = overviewOf(facts);
  if (subject === "" || looksForeign(subject) || !isFullyRead(overview)) return undefined;
  const diff = new DiffText(overview);
  const words = specificWords(subject);
  return { parts, overview, diff, subject, words, found: words.filter((word) => diff.bearsOut(word)) };
}

const comparisons = new WeakMap<MessageParts, { facts: Facts; comparison: Comparison | undefined }>();

/** A rule that is silent unless the whole change was read and the subject may be English. */
export function accuracyRule(
  name: string,
  severity: Rule["severity"],
  check: (comparison: Comparison, context: RuleContext) => ReturnType<Rule["check"]>,
): Rule {
  return {
    name,
    section: "Accuracy",
    severity,
    needsFacts: true,
    check(parts, context) {
      const { facts } = context;
      if (!facts) return undefined;
      if (comparisons.get(parts)?.facts !== facts) comparisons.set(parts, { facts, comparison: compare(parts, facts) });
      const comparison = comparisons.get(parts)?.comparison;
      return comparison && check(comparison, context);
    },
  };
}

/** The diff has none of the subject's words, or only a stray one of many. */
export function isBarelySupported({ words, found }: Comparison): boolean {
  return found.length * 4 < words.length;
}

/** The subject has words to check, and the diff lacks more than half of them. */
export function isPoorlySupported({ words, found }: Comparison): boolean {
  return found.length * 2 < words.length;
}

/** `a, b, c and 2 more files`. */
export function firstOf(names: readonly string[], noun: string): string {
  const rest = names.length - MOST_LISTED;
  return printableLine(listOf([...names.slice(0, MOST_LISTED), ...(rest > 0 ? [counted(rest, `more ${noun}`)] : [])]));
}

export function pathsOf(files: readonly FileFact[]): string {
  return firstOf(
    files.map(({ path }) => path),
    "file",
  );
}

/** `parse and Token in src/parse.ts`, or only the paths. */
export function changedThings({ facts, mainFiles }: Overview): string {
  const paths = new Set(mainFiles.map(({ path }) => path));
  const symbols = facts.symbols.filter(({ path }) => paths.has(path)).sort((a, b) => b.lines - a.lines);
  const names = [...new Set(symbols.map(({ name }) => name))];
  return names.length > 0 ? `${firstOf(names, "declaration")} in ${pathsOf(mainFiles)}` : pathsOf(mainFiles);
}
