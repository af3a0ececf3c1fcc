import type { EditFact } from "../../analysis/edits/edit.ts";
import { listOf } from "../../english/words.ts";
import { sumOf, unique } from "../../text/lists.ts";
import type { ClaimKind } from "../subject/library.ts";

/** One thing that is true of the change and could head its message. Templates put it into words. */
export interface Claim {
  kind: ClaimKind;
  /** The values of placeholders. A template that needs a missing one cannot be chosen. */
  slots: Readonly<Record<string, string | undefined>>;
  /** The ways to say where it is, for `{place}`: a declaration, a file. */
  places?: readonly string[];
  /** The main file that it is about. */
  path: string;
  /** The changed lines that it accounts for. */
  lines: number;
  /** What templates can ask of it in `when`, and what the ranker weighs. */
  traits?: readonly string[];
  /** It tells what the change is for, whatever the role of its file: a test title, a change note. */
  intent?: boolean;
  /** The edits that it tells. */
  edits?: readonly EditFact[];
  /** For a theme, the estimated chance that the author would use its words. */
  strength?: number;
}

/** How many claims of one kind are worth weighing. */
export const MOST_PER_KIND = 3;

/** The names as a list, when there are two or three. */
export function shortList(names: readonly string[]): string | undefined {
  const distinct = unique(names);
  return distinct.length >= 2 && distinct.length <= 3 ? listOf(distinct) : undefined;
}

/** One name, or a short list of them. Nothing if any is missing. */
export function naming(names: readonly (string | undefined)[]): string | undefined {
  const distinct = unique(names);
  return distinct.length > 3 || distinct.includes(undefined) ? undefined : listOf(distinct as string[]) || undefined;
}

/** The value that all the items share. */
export function shared<T, V>(items: readonly T[], pick: (item: T) => V): V | undefined {
  const values = unique(items.map(pick));
  return values.length === 1 ? values[0] : undefined;
}

export function sumOfLines(items: readonly { lines: number }[]): number {
  return sumOf(items, (item) => item.lines);
}
