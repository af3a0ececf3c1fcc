import { oneLine } from "../text/printable.ts";
import type { Room } from "./interact.ts";
import type { Key } from "./keyboard.ts";
import { paint } from "./paint.ts";

export interface Entry {
  label: string;
  description?: string | undefined;
  /** Stays in the list whatever is typed. */
  pinned?: boolean;
}

const PAGE_ROWS = 15;
const FEW_ENTRIES = 5;
const WIDEST_COLUMN = 24;

/** Lower is better; undefined is no match. */
function matchRank({ label, description = "", pinned }: Entry, filter: string): number | undefined {
  if (pinned) return 4;
  const name = label.toLowerCase();
  const rank = [
    name === filter,
    name.startsWith(filter),
    name.includes(filter),
    description.toLowerCase().includes(filter),
  ];
  return rank.includes(true) ? rank.indexOf(true) : undefined;
}

/** A list with a cursor, which pages, and narrows as the user types. */
export class Menu<E extends Entry> {
  filter = "";
  visible: readonly E[];
  private cursor: number;
  private top = 0;
  private pageRows = PAGE_ROWS;

  constructor(
    private readonly entries: readonly E[],
    initial: number,
  ) {
    this.visible = entries;
    this.cursor = entries[initial] ? initial : 0;
  }

  get current(): E | undefined {
    return this.visible[this.cursor];
  }

  press({ name, text }: Key): void {
    const last = Math.max(this.visible.length - 1, 0);
    if (name === "up" || name === "ctrl-p") this.cursor = this.cursor === 0 ? last : this.cursor - 1;
    else if (name === "down" || name === "ctrl-n") this.cursor = this.cursor === last ? 0 : this.cursor + 1;
    else if (name === "pageup" || name === "left") this.cursor = Math.max(this.cursor - this.pageRows, 0);
    else if (name === "pagedown" || name === "right") this.cursor = Math.min(this.cursor + this.pageRows, last);
    else if (name === "home") this.cursor = 0;
    else if (name === "end") this.cursor = last;
    else if (name === "backspace") this.narrow([...this.filter].slice(0, -1).join(""));
    else if (name === "ctrl-u") this.narrow("");
    else if (text) this.narrow((this.filter + oneLine(text)).trimStart());
  }

  narrow(filter: string): void {
    const { current } = this;
    const wanted = filter.trim().toLowerCase();
    this.filter = filter;
    this.visible = wanted
      ? this.entries
          .map((entry) => ({ entry, rank: matchRank(entry, wanted) ?? -1 }))
          .filter(({ rank }) => rank >= 0)
          .sort((a, b) => a.rank - b.rank)
          .map(({ entry }) => entry)
      : this.entries;
    this.cursor = wanted || !current ? 0 : this.entries.indexOf(current);
  }

  /** What is typed and where the cursor is, then the given keys. */
  hint(keys: string): string {
    const place = this.visible.length > this.pageRows ? `${this.cursor + 1}/${this.visible.length}` : "";
    const moving = this.entries.length > FEW_ENTRIES ? "Type to filter" : "Arrows move";
    return [place, this.filter ? `Filter: ${this.filter}` : moving, keys].filter(Boolean).join(" · ");
  }

  draw({ height }: Room, markOf: (entry: E) => string = () => ""): string[] {
    if (this.visible.length === 0) return [paint("dim", "Nothing matches")];
    this.pageRows = Math.min(height, PAGE_ROWS);
    const lowest = Math.max(this.cursor - this.pageRows + 1, 0);
    this.top = Math.max(Math.min(this.top, this.cursor, this.visible.length - this.pageRows), lowest);
    const page = this.visible.slice(this.top, this.top + this.pageRows);
    const widths = page.filter((entry) => entry.description).map(({ label }) => Bun.stringWidth(oneLine(label)));
    const column = Math.min(Math.max(0, ...widths), WIDEST_COLUMN);
    return page.map((entry) => {
      const label = oneLine(entry.label);
      const gap = " ".repeat(Math.max(column - Bun.stringWidth(label), 0) + 2);
      const description = entry.description ? gap + paint("dim", oneLine(entry.description)) : "";
      const text = markOf(entry) + label;
      return (entry === this.current ? paint("cyan", `❯ ${text}`) : `  ${text}`) + description;
    });
  }
}
