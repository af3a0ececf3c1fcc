import { positiveInteger, usageFailure } from "../../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../../cli/command.ts";
import { openSource, refuseEmpty, SELECTION_FLAGS } from "../../cli/commit-selection.ts";
import { CONFIG_FLAGS, FORMAT_FLAG } from "../../cli/flags.ts";
import { canPrompt, itemsText, outputWidth, print, printsToTerminal } from "../../cli/output.ts";
import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import type { StoredCommit } from "../../git/history/commits.ts";
import { openRepository } from "../../git/repository.ts";
import { lineStart, padded, writtenAt } from "../../report/commit-parts.ts";
import type { Entry } from "../../report/entry.ts";
import { dayName } from "../../text/dates.ts";
import { oneLine } from "../../text/printable.ts";
import { fold } from "../../text/width.ts";
import { excerptOf, keywordTest, searcher, type TextTest } from "./search.ts";

const HISTORY_FLAGS = {
  regex: { short: "E", help: "Read the keywords as regular expressions" },
  author: { value: "TEXT", repeatable: true, help: "Part of the author's name or address" },
  type: { value: "TYPE", repeatable: true, help: "A type, such as feat, or the convention's word for it" },
  scope: { value: "SCOPE", repeatable: true, help: "A scope" },
  breaking: { help: "Only breaking changes" },
  field: { value: "NAME=VALUE", repeatable: true, help: "An answer to any field of the convention" },
  range: { value: "RANGE", help: "In this range, such as v1.2.0..HEAD" },
  ...SELECTION_FLAGS,
  limit: { short: "n", value: "N", help: "Stop after N commits" },
  format: FORMAT_FLAG,
  ...CONFIG_FLAGS,
} as const satisfies Flags;

export type HistoryFlags = FlagValues<typeof HISTORY_FLAGS>;

export interface Search {
  keywords: string[];
  flags: HistoryFlags;
}

/** Prints matches as they are found. */
interface Printer {
  /** False when the reader has gone. */
  show(commit: StoredCommit, entry: Entry): boolean;
  finish?(): void;
}

const AUTHOR_WIDTH = 16;
/** Below this, a header gets a line to itself. */
const ONE_LINE_WIDTH = 80;
const MOST_HEADER_LINES = 3;

function leadOf(commit: StoredCommit): string {
  return lineStart(commit.hash, dayName(writtenAt(commit)));
}

function screenLines(commit: StoredCommit, keywords: readonly TextTest[], width: number): string[] {
  const isWide = width >= ONE_LINE_WIDTH;
  const start = leadOf(commit);
  const lead = start + padded(commit.authorName, isWide ? AUTHOR_WIDTH : width - start.length);
  const indent = " ".repeat((isWide ? start.length + AUTHOR_WIDTH : 0) + 2);
  const excerpt = excerptOf(commit.message, keywords);
  const [first = "", ...rest] = [
    ...fold(headerOf(commit.message), width - indent.length, MOST_HEADER_LINES),
    ...fold(excerpt ? `> ${excerpt}` : "", width - indent.length, MOST_HEADER_LINES),
  ];
  const top = isWide ? [`${lead}  ${first}`] : [lead, indent + first];
  return [...top, ...rest.map((line) => indent + line)].map((line) => line.trimEnd());
}

function dataOf(commit: StoredCommit, entry: Entry): object {
  const { type, kind = null, scope, subject, breaking, notes, answers } = entry;
  return {
    hash: commit.hash,
    date: new Date(writtenAt(commit)).toISOString().replace(".000", ""),
    author: { name: commit.authorName, email: commit.authorEmail },
    ...{ type, kind, scope, subject, breaking, notes },
    fields: Object.fromEntries(answers),
    message: commit.message,
  };
}

/** An item waits for the next, which decides whether a comma follows it. */
function jsonPrinter(): Printer {
  let held: string | undefined;
  return {
    show(commit, entry) {
      const before = held === undefined ? "[" : `${held},`;
      held = itemsText([dataOf(commit, entry)], "json");
      return print(before);
    },
    finish: () => print(held === undefined ? "[]" : `${held}\n]`),
  };
}

function yamlPrinter(): Printer {
  let isEmpty = true;
  return {
    show(commit, entry) {
      isEmpty = false;
      return print(itemsText([dataOf(commit, entry)], "yaml"));
    },
    finish: () => isEmpty && print("[]"),
  };
}

function printerFor(format: "text" | "json" | "yaml", keywords: readonly TextTest[]): Printer {
  if (format !== "text") return format === "json" ? jsonPrinter() : yamlPrinter();
  const width = outputWidth();
  if (printsToTerminal()) return { show: (commit) => print(screenLines(commit, keywords, width).join("\n")) };
  return { show: (commit) => print(oneLine(`${leadOf(commit)}${commit.authorName}  ${headerOf(commit.message)}`)) };
}

const SEARCH_NOTHING = ["format", "regex", ...Object.keys(CONFIG_FLAGS)];

async function searchFrom({ flags, operands }: Invocation<typeof HISTORY_FLAGS>): Promise<Search> {
  refuseEmpty(flags, operands);
  const isGiven = operands.length > 0 || Object.keys(flags).some((name) => !SEARCH_NOTHING.includes(name));
  if (isGiven) return { keywords: operands, flags };
  if (canPrompt()) return (await import("./prompts.ts")).askSearch(flags);
  throw usageFailure(
    "There is no terminal to ask what to search for.",
    "Give a keyword, or --author, --since, --until, --type, --scope, --breaking, --field, --range, --branch or --all.",
  );
}

function noMatch({ keywords, flags }: Search, place: string): Failure {
  const range = flags.regex ? undefined : keywords.find((keyword) => /^\S+\.\.\S+$/.test(keyword));
  const advice = range ? ` If ${range} is a range, put --range before it.` : "";
  return new Failure("nothing-to-do", `No commit ${place} matches.${advice}`);
}

async function run(invocation: Invocation<typeof HISTORY_FLAGS>): Promise<number> {
  const { directory } = invocation;
  const repository = await openRepository(directory);
  const search = await searchFrom(invocation);
  const { flags } = search;
  const limit = positiveInteger("limit", flags.limit);
  const keywords = search.keywords.map((keyword) => keywordTest(keyword, flags.regex));
  const source = await openSource({ directory, repository, flags, range: flags.range });
  const { author: authors, type: types, scope: scopes, field: fields, breaking } = flags;
  const query = { keywords, authors, types, scopes, fields, breaking };
  const match = searcher(query, source.convention, source.settings.config);
  const printer = printerFor(flags.format ?? "text", keywords);
  let found = 0;
  for await (const commit of source.commits) {
    const entry = match(commit);
    if (!entry) continue;
    found++;
    source.progress.stop();
    if (!printer.show(commit, entry) || found === limit) break;
  }
  printer.finish?.();
  if (found === 0) throw noMatch(search, source.place);
  return EXIT.done;
}

export const command: Command<typeof HISTORY_FLAGS> = {
  operands: { usage: "[KEYWORD...]", most: Number.POSITIVE_INFINITY },
  flags: HISTORY_FLAGS,
  groups: {
    Matching: ["regex", "author", "type", "scope", "breaking", "field"],
    "Which commits": ["range", ...Object.keys(SELECTION_FLAGS)],
    Output: ["limit", "format"],
  },
  examples: [
    "gitmit history",
    'gitmit history "rate limit" --since "2 weeks ago"',
    "gitmit history --type fix --scope api --author ada --branch",
    "gitmit history --field code-sections=css,ui --from v1.2.0",
  ],
  run,
};
