import { headerOf } from "../../convention/render.ts";
import type { StoredCommit } from "../../git/commits.ts";
import { lineStart, padded, writtenAt } from "../../report/commit-parts.ts";
import type { Entry } from "../../report/entry.ts";
import { excerptOf, type TextTest } from "../../report/search/keywords.ts";
import { dayName } from "../../text/calendar.ts";
import { oneLine } from "../../text/printable.ts";
import { fold } from "../../text/width.ts";
import { itemsText, print, printsToTerminal } from "../output.ts";
import { outputWidth } from "../report/width.ts";

/** Prints matches as they are found. */
export interface Printer {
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

export function printerFor(format: "text" | "json" | "yaml", keywords: readonly TextTest[]): Printer {
  if (format !== "text") return format === "json" ? jsonPrinter() : yamlPrinter();
  const width = outputWidth();
  if (printsToTerminal()) return { show: (commit) => print(screenLines(commit, keywords, width).join("\n")) };
  return { show: (commit) => print(oneLine(`${leadOf(commit)}${commit.authorName}  ${headerOf(commit.message)}`)) };
}
