import { isTicket, TICKET_IN_TEXT, ticketsIn } from "../../../convention/message/tickets.ts";
import type { Links } from "../../../report/links.ts";
import type { Markup } from "../../../report/markup.ts";
import { printable, shortHash } from "../../../text/printable.ts";
import type { Change, Release } from "./changes.ts";

const CODE_SPAN = /(?<!`)(`{1,3})(?!`)(.{1,500}?)(?<!`)\1(?!`)/;
const AROUND_TICKETS = new RegExp(`(${TICKET_IN_TEXT.source})`);
const ENTRIES_AT_ONCE = 500;
const FENCE = /^```\w*$/;

function oneLine(text: string): string {
  return /^[ -~]*$/.test(text) ? text : printable(text).replace(/[\t\n]/g, " ");
}

/** Writes the parts of a changelog in one text format. */
export class Writer {
  constructor(
    readonly markup: Markup,
    private readonly links: Links,
    private readonly depth: number = markup.depth,
  ) {}

  /** The same writer, for a file whose releases have headings of this depth. */
  atDepth(depth: number): Writer {
    return new Writer(this.markup, this.links, depth);
  }

  /** A release in pieces of whole lines, so that a long one need never be one text. */
  *pieces(release: Release, entryOf?: (change: Change) => string): Generator<string> {
    yield this.releaseHeading(release);
    for (const { heading, changes } of release.groups) {
      const opening = `\n${this.groupHeading(heading)}${this.markup.afterGroupHeading}`;
      yield* this.entries(changes, entryOf).map((text, position) => (position === 0 ? opening + text : text));
    }
  }

  /** Some hundreds to a text: an entry that is not yet joined takes several times its length in memory. */
  *entries(changes: readonly Change[], entryOf = (change: Change): string => this.entry(change)): Generator<string> {
    for (let start = 0; start < changes.length; start += ENTRIES_AT_ONCE) {
      yield changes
        .slice(start, start + ENTRIES_AT_ONCE)
        .map(entryOf)
        .join("\n");
    }
  }

  releaseHeading({ name, date, previous }: Release): string {
    const address = name && previous && this.links.comparison(previous, name);
    const title = this.linked(oneLine(name ?? "Unreleased"), address);
    return this.markup.heading(date ? `${title} (${date})` : title, this.depth);
  }

  groupHeading(heading: string): string {
    return this.markup.heading(this.markup.text(oneLine(heading)), this.depth + 1);
  }

  /** A list item that ends its first line with the commit's hash. */
  entry({ hash, scope, subject, tickets, notes }: Change): string {
    const { markup, links } = this;
    const words = this.inline(oneLine(subject));
    const text = scope
      ? `${markup.strong(`${markup.text(oneLine(scope).trim())}:`)} ${words}`
      : markup.lineStart(words);
    const inSubject = tickets.length > 0 ? ticketsIn(subject) : [];
    const references = tickets
      .filter((ticket) => !inSubject.includes(ticket))
      .map((ticket) => this.linked(ticket, links.ticket(ticket)));
    const line = `- ${text} (${[...references, this.linked(shortHash(hash), links.commit(hash))].join(", ")})`;
    return notes.length === 0 ? line : [line, ...notes.map((note) => this.note(note))].join(markup.afterGroupHeading);
  }

  private linked(words: string, address: string | undefined): string {
    const text = this.markup.text(words);
    return address ? this.markup.link(text, address) : text;
  }

  private inline(line: string): string {
    if (!line.includes("`")) return this.prose(line);
    // Prose, a fence and its code, in turn.
    const pieces = line.split(CODE_SPAN);
    return pieces
      .map((piece, position) => {
        if (position % 3 === 0) return this.prose(piece);
        return position % 3 === 2 ? this.markup.code(piece, pieces[position - 1] as string) : "";
      })
      .join("");
  }

  private prose(words: string): string {
    if (!AROUND_TICKETS.test(words)) return this.markup.text(words);
    const pieces = words.split(AROUND_TICKETS);
    return pieces
      .map((piece, position) =>
        this.linked(piece, position % 2 && isTicket(piece) ? this.links.ticket(piece) : undefined),
      )
      .join("");
  }

  /** Indented under its entry. Fenced code stays code, and is closed if its author left it open. */
  private note(note: string): string {
    const written: string[][] = [];
    let block: { fence: string; lines: string[] } | undefined;
    for (const line of printable(note).split("\n")) {
      if (!block && FENCE.test(line.trim())) block = { fence: line.trim(), lines: [] };
      else if (!block) written.push([this.noteLine(line.trim())]);
      else if (!line.trim().startsWith("```")) block.lines.push(line);
      else {
        written.push(
          this.markup.codeBlock(block.lines, block.fence),
          line.trim() === "```" ? [] : [this.noteLine(line.trim())],
        );
        block = undefined;
      }
    }
    if (block) written.push(this.markup.codeBlock(block.lines, block.fence));
    return written.flatMap((lines) => lines.map((line) => `  ${line}`.trimEnd())).join("\n");
  }

  /** A list in a note stays a list. */
  private noteLine(line: string): string {
    const item = /^[-*] +(?=\w|`)/.exec(line)?.[0];
    return (item ? "- " : "") + this.markup.lineStart(this.inline(line.slice(item?.length)));
  }
}
