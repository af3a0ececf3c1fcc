import type { ParserOptions } from "../config/config.ts";
import { BREAKING_HEADER, CONVENTIONAL_HEADER, PLAIN_HEADER } from "../config/importers/commitlint/notation.ts";
import type { Convention } from "../convention/model.ts";
import { compilePattern } from "../text/pattern.ts";
import { answersIn, anyOf, blockOf, headerParts, linesOf, referenceTest } from "./parts.ts";
import type { MessageParts } from "./rule.ts";

const BUILT_IN = [PLAIN_HEADER, CONVENTIONAL_HEADER, BREAKING_HEADER];
/** No built-in pattern matches across these, and each would be slow to find that out. */
const LINE_END = /[\r\u2028\u2029]/;
const SIGNATURE_REPORT = /^\s*gpg:/;
const SCISSORS = `${"-".repeat(24)} >8 ${"-".repeat(24)}`;

type Groups = readonly (string | undefined)[] | null;

function matcherOf(source: string, flags = ""): (header: string) => Groups {
  const known = flags === "" && BUILT_IN.find((pattern) => pattern.source === source);
  if (!known) return compilePattern(source, flags).exec;
  return (header) => (LINE_END.test(header) ? null : known.exec(header));
}

/** commitlint does not take the plural here. */
export const BREAKING_FOOTER = /^BREAKING[ -]CHANGE:/m;
export const hasBreakingMark: (header: string) => Groups = matcherOf(BREAKING_HEADER.source);

/** A pattern with named groups is read by their names, and not by their order. */
function groupNames(source: string, correspondence: readonly string[]): readonly string[] {
  const openings = source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|(\()(?:\?<(\w+)>|(?!\?))/g);
  const names = [...openings].flatMap(([, isGroup, name]) => (isGroup ? (name ?? "") : []));
  return names.some(Boolean) ? names.map((name) => (correspondence.includes(name) ? name : "")) : correspondence;
}

function headerReader(options: ParserOptions): (header: string) => Map<string, string | undefined> | undefined {
  const { headerPattern = PLAIN_HEADER.source, headerCorrespondence = ["type", "scope", "subject"] } = options;
  const patterns = [
    ...(options.breakingHeaderPattern ? [{ source: options.breakingHeaderPattern, flags: "" }] : []),
    { source: headerPattern, flags: options.headerFlags },
  ].map(({ source, flags }) => ({
    match: matcherOf(source, flags),
    names: source.includes("(?<") ? groupNames(source, headerCorrespondence) : headerCorrespondence,
  }));
  return (header) => {
    for (const { match, names } of patterns) {
      const groups = match(header);
      if (groups) return new Map(names.map((name, index) => [name, groups[index + 1]]));
    }
    return undefined;
  };
}

/** The lines that commitlint reads, each in its place. */
function readLines(lines: readonly string[], comment: string | undefined): (string | undefined)[] {
  const cut = comment ? lines.indexOf(`${comment} ${SCISSORS}`) : -1;
  const isLeftOut = (line: string): boolean => SIGNATURE_REPORT.test(line) || (!!comment && line.startsWith(comment));
  return lines.slice(0, cut < 0 ? undefined : cut).map((line) => (isLeftOut(line) ? undefined : line));
}

/** Reads a message as commitlint does: the footer starts at the first line with a note or an issue, wherever that is. */
export function commitlintReader(
  convention: Convention,
  options: ParserOptions = {},
): (message: string) => MessageParts {
  const readHeader = headerReader(options);
  const note = new RegExp(`^[\\s|*]*${anyOf(options.noteKeywords ?? ["BREAKING CHANGE"])}[:\\s]`, "i");
  const namesIssue = referenceTest(options);
  return (message) => {
    const lines = linesOf(message);
    const kept = options.commentChar || message.includes("gpg:") ? readLines(lines, options.commentChar) : lines;
    const top = Math.max(0, kept.findIndex(Boolean));
    const header = kept[top] ?? "";
    const fields = readHeader(header);
    const opensFooter = (line = "", index: number): boolean =>
      index > top && line !== "" && (note.test(line) || namesIssue(line));
    const found = kept.findIndex(opensFooter);
    const footerStart = found < 0 ? lines.length : found;
    const footerLines = kept.slice(footerStart);
    return {
      lines,
      ...headerParts(header, top, fields?.get("type"), fields?.get("scope"), fields?.get("subject")),
      body: blockOf(kept, top + 1, footerStart),
      footer: blockOf(kept, footerStart, lines.length),
      isBreaking:
        (header.includes("!: ") && hasBreakingMark(header) !== null) ||
        footerLines.some((line = "") => note.test(line)),
      isWellFormed: fields !== undefined,
      hasReference: namesIssue(header) || footerLines.some((line = "") => !note.test(line) && namesIssue(line)),
      get answers() {
        return answersIn(convention, message);
      },
    };
  };
}
