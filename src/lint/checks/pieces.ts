import { lengthOf } from "../../text/length.ts";
import { printableLine } from "../../text/printable.ts";
import type { Position } from "../finding.ts";
import type { Fault, MessageParts, Part, Repair } from "../rule.ts";

export type PartName = "header" | "type" | "scope" | "subject" | "body" | "footer";

export const SECTIONS: Record<PartName, string> = {
  header: "Subject Line",
  type: "Types",
  scope: "Scopes",
  subject: "Subject Line",
  body: "Body",
  footer: "Footers",
};

const MOST_QUOTED = 40;
const MOST_LISTED = 14;

export function quoted(text: string): string {
  return `"${printableLine(text.slice(0, MOST_QUOTED).toWellFormed())}${text.length > MOST_QUOTED ? "…" : ""}"`;
}

export function listed(values: readonly string[]): string {
  const more = values.length > MOST_LISTED ? ` and ${values.length - MOST_LISTED} more` : "";
  return printableLine(values.slice(0, MOST_LISTED).join(", ")) + more;
}

export function faultAt({ position }: Pick<Part, "position">, explanation: string): Fault {
  return { position, explanation };
}

export function lineAt(index: number): { position: Position } {
  return { position: { line: index + 1, column: 1 } };
}

/** The last character of a part. */
export function endOf({ text, position }: Part): Part {
  const lines = text.split("\n");
  const last = [...(lines.at(-1) ?? "")];
  const column = (lines.length > 1 ? 1 : position.column) + Math.max(0, last.length - 1);
  return { text: last.at(-1) ?? "", position: { line: position.line + lines.length - 1, column } };
}

/** The message with other text in the place of a part of one line. */
export function replacing({ lines }: MessageParts, part: Part, text: string, change: string): Repair | undefined {
  const index = part.position.line - 1;
  const line = [...(lines[index] ?? "")];
  const [start, end] = [part.position.column - 1, part.position.column - 1 + lengthOf(part.text)];
  if (line.slice(start, end).join("") !== part.text) return undefined;
  return {
    message: lines.with(index, line.slice(0, start).join("") + text + line.slice(end).join("")).join("\n"),
    change,
  };
}
