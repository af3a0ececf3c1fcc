import { lengthOf } from "../../text/length.ts";
import type { MessageParts, Part } from "../rule.ts";

type HeaderParts = Pick<MessageParts, "header" | "type" | "scope" | "subject">;

export function linesOf(message: string): string[] {
  return message.includes("\r") ? message.replace(/\r$/, "").split(/\r?\n/) : message.split("\n");
}

/** Finds the header's pieces in it. `index` counts lines from 0. */
export function headerParts(text: string, index: number, type = "", scope = "", subject = ""): HeaderParts {
  const at = (piece: string, offset: number): Part => ({
    text: piece,
    position: { line: index + 1, column: lengthOf(text.slice(0, Math.max(0, offset))) + 1 },
  });
  const typeStart = text.indexOf(type);
  const afterType = text.indexOf(scope, typeStart + type.length);
  return {
    header: at(text, 0),
    type: at(type, typeStart),
    scope: at(scope, afterType < 0 ? text.indexOf(scope) : afterType),
    subject: at(subject, text.lastIndexOf(subject)),
  };
}

/** The lines from `start` up to `end`, without empty ones at either side. */
export function blockOf(lines: readonly (string | undefined)[], start: number, end: number): Part {
  const block = lines.slice(start, end);
  const first = block.findIndex(Boolean);
  const kept = block.slice(first, block.findLastIndex(Boolean) + 1).filter((line) => line !== undefined);
  const line = first < 0 ? Math.min(start + 1, lines.length) : start + first + 1;
  return { text: kept.join("\n"), position: { line, column: 1 } };
}
