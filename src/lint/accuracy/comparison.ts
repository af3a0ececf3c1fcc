import type { Facts, FileFact } from "../../analysis/facts.ts";
import { type Overview, overviewOf } from "../../propose/overview.ts";
import { counted, listOf } from "../../text/english.ts";
import { printableLine } from "../../text/printable.ts";
import type { MessageParts, Rule, RuleContext } from "../rule.ts";
import { DiffText } from "./diff-text.ts";
import { looksForeign, tellingWords } from "./words.ts";

/** A message beside the change that it describes. */
export interface Comparison {
  parts: MessageParts;
  overview: Overview;
  diff: DiffText;
  /** The subject, without links and emoji codes, and with a bounded length. */
  subject: string;
  /** Its telling words. */
  words: string[];
  /** Those of them that the diff has. */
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
  const words = tellingWords(subject);
  return { parts, overview, diff, subject, words, found: words.filter((word) => diff.hasWord(word)) };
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
export function isBarelyBorneOut({ words, found }: Comparison): boolean {
  return found.length * 4 < words.length;
}

/** The subject has words to check, and the diff lacks more than half of them. */
export function isPoorlyBorneOut({ words, found }: Comparison): boolean {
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
