import { oneLine, printableLine } from "../text/printable.ts";
import type { Room } from "./interact.ts";
import type { Key } from "./keyboard.ts";
import { paint, underCursor } from "./paint.ts";

const GRAPHEMES = new Intl.Segmenter();

/** Editable text with a cursor, which moves by what a reader sees as one character. */
export class TextBox {
  private cursor: number;

  constructor(public text: string) {
    this.cursor = text.length;
  }

  insert(text: string): void {
    this.text = this.text.slice(0, this.cursor) + text + this.text.slice(this.cursor);
    this.cursor += text.length;
  }

  press({ name, text }: Key): void {
    const erasedTo = this.erasure(name);
    if (text) this.insert(text);
    else if (erasedTo === undefined) this.cursor = this.destination(name);
    else {
      const [from, to] = [Math.min(this.cursor, erasedTo), Math.max(this.cursor, erasedTo)];
      this.text = this.text.slice(0, from) + this.text.slice(to);
      this.cursor = from;
    }
  }

  /** The rows around the cursor. */
  draw({ width, height }: Room, placeholder = ""): string[] {
    if (!this.text) return [underCursor(" ") + paint("dim", oneLine(placeholder))];
    const rows = [""];
    let [used, cursorRow] = [0, 0];
    const startRow = (): void => {
      rows.push("");
      used = 0;
    };
    for (const { segment, index } of GRAPHEMES.segment(`${this.text}\n`)) {
      const cell = segment === "\n" || segment === "\t" ? " " : printableLine(segment);
      const cells = Bun.stringWidth(cell);
      if (used + cells > width) startRow();
      const hasCursor = index <= this.cursor && this.cursor < index + segment.length;
      if (hasCursor) cursorRow = rows.length - 1;
      rows[rows.length - 1] += hasCursor ? underCursor(cell) : cell;
      used += cells;
      if (segment === "\n" && index < this.text.length) startRow();
    }
    const top = Math.max(Math.min(cursorRow - Math.floor(height / 2), rows.length - height), 0);
    return rows.slice(top, top + height);
  }

  private erasure(name: string): number | undefined {
    if (name === "backspace") return this.destination("left");
    if (name === "delete") return this.destination("right");
    if (name === "ctrl-u") return this.destination("home");
    if (name === "ctrl-k") return this.destination("end");
    return name === "ctrl-w" || name === "alt-backspace" ? this.destination("alt-b") : undefined;
  }

  private destination(name: string): number {
    const { text, cursor } = this;
    switch (name) {
      case "left":
      case "ctrl-b":
        return this.characterStart(cursor - 1);
      case "right":
      case "ctrl-f":
        return cursor + (GRAPHEMES.segment(text).containing(cursor)?.segment.length ?? 0);
      case "home":
      case "ctrl-a":
        return this.lineStart(cursor);
      case "end":
      case "ctrl-e":
        return this.lineEnd(cursor);
      case "alt-b":
      case "alt-left":
      case "ctrl-left": {
        const before = text.slice(0, cursor).trimEnd();
        return Math.max(before.lastIndexOf(" "), before.lastIndexOf("\n")) + 1;
      }
      case "alt-f":
      case "alt-right":
      case "ctrl-right":
        return cursor + (/^\s*\S*/.exec(text.slice(cursor))?.[0].length ?? 0);
      case "up":
        return this.sameColumnAt(this.lineStart(cursor) - 1);
      case "down":
        return this.sameColumnAt(this.lineEnd(cursor) + 1);
      default:
        return cursor;
    }
  }

  private characterStart(position: number): number {
    return GRAPHEMES.segment(this.text).containing(position)?.index ?? Math.max(position, 0);
  }

  private lineStart(position: number): number {
    return this.text.slice(0, position).lastIndexOf("\n") + 1;
  }

  private lineEnd(position: number): number {
    return `${this.text}\n`.indexOf("\n", position);
  }

  private sameColumnAt(position: number): number {
    if (position < 0 || position > this.text.length) return this.cursor;
    const column = this.cursor - this.lineStart(this.cursor);
    return this.characterStart(Math.min(this.lineStart(position) + column, this.lineEnd(position)));
  }
}
