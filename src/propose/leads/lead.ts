import { listOf } from "../../english/words.ts";
import { sumOf, unique } from "../../text/lists.ts";
import type { Overview } from "../overview.ts";

/** One thing that is true of the change and could head its message. Templates put it into words. */
export interface Lead {
  /** What templates call it in `needs`. */
  kind: string;
  /** The values of placeholders. A template that uses a missing one cannot be chosen. */
  slots: Readonly<Record<string, string | undefined>>;
  /** The main file that it is about. */
  path: string;
  /** The changed lines that it accounts for. */
  lines: number;
  /** What else templates can ask of it in `when`. */
  traits?: readonly string[];
  /** It tells what the change is for, whatever the role of its file: a test title, a change note. */
  intent?: boolean;
}

export type LeadFinder = (overview: Overview) => Lead[];

/** How many leads of one kind are worth weighing. */
export const MOST_PER_KIND = 3;

/** The names as a list, when there are two or three. */
export function shortList(names: readonly string[]): string | undefined {
  const distinct = unique(names);
  return distinct.length >= 2 && distinct.length <= 3 ? listOf(distinct) : undefined;
}

/** The value that all the items share. */
export function shared<T, V>(items: readonly T[], pick: (item: T) => V): V | undefined {
  const values = unique(items.map(pick));
  return values.length === 1 ? values[0] : undefined;
}

export function sumOfLines(items: readonly { lines: number }[]): number {
  return sumOf(items, (item) => item.lines);
}
