import { nearest } from "../../text/nearest.ts";
import type { Fault, Part } from "../rule.ts";
import { faultAt, listed, quoted } from "./pieces.ts";
import { entryOf, textsIn } from "./values.ts";

export const DELIMITERS: readonly string[] = ["/", "\\", ","];

/** The scopes of `api/ui` or `api, ui`. A rule's value may name other `delimiters`. */
export function splitScopes(scope: string, value: unknown): string[] {
  const own = textsIn(entryOf(value, "delimiters"));
  const patterns = (own.length > 0 ? own : DELIMITERS).map((mark) => (mark === "," ? ", ?" : RegExp.escape(mark)));
  return scope.split(new RegExp(patterns.join("|")));
}

export function unlistedScope(scope: Part, wrong: string, scopes: readonly string[]): Fault {
  const meant = nearest(wrong.slice(0, 100), scopes);
  return faultAt(
    scope,
    `The scope ${quoted(wrong)} is not one of ${listed(scopes)}.${meant ? ` Did you mean ${quoted(meant)}?` : ""}`,
  );
}
