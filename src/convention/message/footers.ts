import { confirmText, fieldNamed } from "../fields.ts";
import type { Convention, Field } from "../model.ts";
import { BREAKING_LABEL, TRAILER } from "./trailers.ts";

/** A footer line, with the lines that continue it. */
interface Entry {
  lines: string[];
  field?: Field;
  label: string;
}

interface Footers {
  /** The message without the footers that were read. */
  rest: string;
  values: [Field, string][];
}

/** The first of the lines that are footers: the last paragraphs that each start with one, or all from a breakage on. */
function firstFooterLine(lines: readonly string[], isFooter: (line: string) => boolean): number {
  let first = lines.length;
  let isRun = true;
  for (let position = lines.length - 1; position > 0; position--) {
    const line = lines[position] as string;
    const opensParagraph = lines[position - 1] === "";
    if (BREAKING_LABEL.test(line)) [first, isRun] = [position, true];
    else if (opensParagraph && isRun && isFooter(line)) first = position;
    else if (opensParagraph) isRun = false;
  }
  return first;
}

function labelsOf(field: Field): string[] {
  const prefix = (field.prefix ?? "").trimStart();
  const texts = field.kind === "confirm" ? [true, false].map((answer) => confirmText(field, answer)) : [field.bullet];
  return prefix === "" ? texts.flatMap((text) => text || []) : [prefix.includes("\n") ? prefix.trimEnd() : prefix];
}

function valueIn({ lines, field, label }: Entry): string {
  const text = lines
    .join("\n")
    .slice(field?.prefix?.trim() || BREAKING_LABEL.test(label) ? label.length : 0)
    .trim();
  const suffix = field?.suffix?.trim() ?? "";
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length).trimEnd() : text;
}

/** Reads the convention's footers off the end of a cleaned message. Any others stay, unless a field takes them all. */
export function footerReader(convention: Convention): (message: string) => Footers {
  const fields = convention.footers.flatMap((name) => fieldNamed(convention, name) ?? []);
  const labelled = fields
    .flatMap((field) => labelsOf(field).map((label) => ({ field, label })))
    .sort((a, b) => b.label.length - a.label.length);
  const breakage = fields.find(({ meaning }) => meaning === "breakage");
  const catchAll = fields.find((field) => field.kind !== "confirm" && labelsOf(field).length === 0);
  const opening = (line: string): Omit<Entry, "lines"> | undefined => {
    const label = BREAKING_LABEL.exec(line)?.[0];
    if (label && breakage) return { field: breakage, label };
    const known = labelled.find((entry) => line.startsWith(entry.label));
    return known ?? (TRAILER.test(line) ? { field: catchAll, label: "" } : undefined);
  };
  return (message) => {
    if (fields.length === 0) return { rest: message, values: [] };
    const lines = message.split("\n");
    const entries: Entry[] = [];
    for (const line of lines.splice(firstFooterLine(lines, (text) => opening(text) !== undefined))) {
      const opened = opening(line) ?? (entries.length === 0 ? { label: "" } : undefined);
      if (opened) entries.push({ ...opened, lines: [line] });
      else entries.at(-1)?.lines.push(line);
    }
    const values: Footers["values"] = [];
    const kept = lines.length > 0 ? [lines.join("\n")] : [];
    for (const [field, own] of Map.groupBy(entries, (entry) => entry.field)) {
      if (!field) kept.push(own.flatMap((entry) => entry.lines).join("\n"));
      else values.push([field, own.map(valueIn).join(isOneLine(field) ? ", " : "\n")]);
    }
    return { rest: kept.join("\n").trimEnd(), values };
  };
}

function isOneLine({ kind, meaning, bullet }: Field): boolean {
  return kind !== "multiline" && bullet === undefined && meaning !== "footer" && meaning !== "breakage";
}
