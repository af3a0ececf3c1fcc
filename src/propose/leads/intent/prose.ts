import type { FileFact } from "../../../analysis/facts.ts";
import { wordsOfSentence } from "../../../english/sentence.ts";
import { unique } from "../../../text/lists.ts";
import type { Context } from "../../context.ts";
import { changedLines, type Overview } from "../../overview.ts";
import { labelOf } from "../../topic.ts";
import { type Lead, shared, shortList } from "../lead.ts";

const MOST_LINES = 40;
const LONGEST_LINE = 400;
/** A flag, or a name of several words: neither is an ordinary word in backticks. */
const TERM = /`(--[a-z][\w-]+|[A-Za-z][a-z]*(?:[A-Z_.-][A-Za-z]*){1,6}(?<![_.-]))(?:\(\))?`/g;
const FILE_NAME = /\.[a-z]{1,4}$/;
/** A list item or table row that starts with a link. */
const ENTRY = /^ *(?:[-*+|]|\d+\.) +[*_`]*\[[*_`]*([^[\]*`]{2,40})[*_`]*\][([](?!#)/;

function linesOf({ hunks }: FileFact, side: "added" | "removed"): string[] {
  return hunks.flatMap((hunk) => hunk[side]).flatMap((line) => (line.trim() === "" ? [] : line.slice(0, LONGEST_LINE)));
}

/** One name, or a short list of them. */
function naming(names: readonly string[]): string | undefined {
  return names.length === 1 ? names[0] : shortList(names);
}

function entryLeads(file: FileFact, added: readonly string[], removed: string, { facts }: Overview): Lead[] {
  const names = unique(added.flatMap((line) => ENTRY.exec(line)?.[1] ?? [])).filter((name) => !removed.includes(name));
  const entry = naming(names);
  if (entry === undefined || wordsOfSentence(entry).length === 0 || added.length > 3 * names.length) return [];
  if (file.removedLines > 1) return [];
  const headings = facts.headings.filter(({ path }) => path === file.path);
  const heading = shared(headings, ({ text, level }) => (level > 1 && text.split(" ").length <= 4 ? text : undefined));
  return [
    {
      kind: "list-entry",
      path: file.path,
      lines: changedLines(file),
      slots: { entry, heading, file: labelOf(file.path) },
    },
  ];
}

function termLeads(file: FileFact, added: readonly string[], removed: string): Lead[] {
  const mentions = [...added.join("\n").matchAll(TERM)].map(([, term = ""]) => term);
  const terms = unique(mentions).filter((term) => !removed.includes(term) && !FILE_NAME.test(term));
  const term = naming(terms);
  if (term === undefined) return [];
  // A heading, item or sentence that opens with the name explains it; elsewhere it may only be mentioned in passing.
  const openings = added.flatMap((line) => /^ *(?:[#*|+-][ #*]*|The )(.*)/.exec(line)?.[1] ?? []);
  const explained = terms.every((name) => openings.some((line) => line.startsWith(`\`${name}`)));
  const traits = [explained ? "explained" : "mentioned", terms.length === 1 ? "one" : "several"];
  return [
    { kind: "doc-term", path: file.path, lines: changedLines(file), traits, slots: { term, file: labelOf(file.path) } },
  ];
}

/** What a small addition to a document lists or names. */
export function proseLeads(context: Context): Lead[] {
  const [file] = context.mainFiles;
  if (file?.role !== "doc" || file.status !== "modified" || context.mainFiles.length > 2) return [];
  if (changedLines(file) > MOST_LINES || file.addedLines <= file.removedLines) return [];
  const [added, removed] = [linesOf(file, "added"), linesOf(file, "removed").join("\n")];
  const entries = entryLeads(file, added, removed, context);
  return entries.length > 0 ? entries : termLeads(file, added, removed);
}
