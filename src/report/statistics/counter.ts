import { sumOf } from "../../text/lists.ts";

export interface Count {
  name: string;
  commits: number;
}

export interface Ranking {
  /** How many names there are, shown or not. */
  distinct: number;
  /** The commonest first. */
  top: Count[];
  /** The commits of the names that are not shown. */
  others: number;
}

export class Counter<Key> extends Map<Key, number> {
  add(key: Key): void {
    this.set(key, (this.get(key) ?? 0) + 1);
  }
}

export function rankingOf(counter: Counter<string>, most: number): Ranking {
  const all = Array.from(counter, ([name, commits]) => ({ name, commits }));
  all.sort((a, b) => b.commits - a.commits || (a.name < b.name ? -1 : 1));
  const others = sumOf(all.slice(most), ({ commits }) => commits);
  return { distinct: all.length, top: all.slice(0, most), others };
}
