// Code that became a comment, or was one.
import type { Hunk } from "../../git/change.ts";
import type { Difference } from "./differences.ts";
import type { Edit } from "./edit.ts";
import type { Row } from "./excerpts.ts";
import type { Lexicon } from "./lexer.ts";
import { shownBy } from "./markup.ts";
import { routeOf } from "./routes.ts";
import { statementName } from "./statements.ts";

/** A page or component may hold any of these, whatever its own language. */
const COMMENT = /^\s*(?:\/[/*]|\{\/\*|<!--|# )/;

function squeezed(text: string): string {
  return text.replace(/\s+/g, "");
}

/** The changed comments of each version, run together. */
export type Comments = Record<"before" | "after", string>;

export function commentsIn(hunks: readonly Hunk[], { lineComment }: Lexicon): Comments {
  const isCommented = (line: string): boolean =>
    COMMENT.test(line) || (lineComment !== undefined && line.trimStart().startsWith(lineComment));
  const on = (side: "removed" | "added"): string =>
    squeezed(hunks.flatMap((hunk) => hunk[side].filter(isCommented)).join(""));
  return { before: on("removed"), after: on("added") };
}

export function commentingEdit({ kind, item }: Difference, rows: readonly Row[], comments: Comments): Edit | undefined {
  if ((kind !== "added" && kind !== "removed") || rows.length === 0 || item.key.length < 6) return undefined;
  const others = comments[kind === "added" ? "before" : "after"];
  if (!rows.every(({ text }) => others.includes(squeezed(text)))) return undefined;
  const shown = shownBy(item);
  const route = shown?.route ?? routeOf(item);
  return {
    kind: kind === "added" ? "uncommented" : "commented-out",
    target: route ? `${route} route` : (shown?.tag ?? statementName(item)),
  };
}
