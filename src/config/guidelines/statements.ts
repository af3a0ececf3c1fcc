import type { Severity } from "../config.ts";

/** A paragraph, list item or table row of a Markdown text, or the first line of a code block. */
export interface Statement {
  kind: "paragraph" | "item" | "row" | "code";
  text: string;
  /** The headings that it stands under, outermost first. */
  headings: readonly string[];
  /** The paragraph or outer item that introduces its list or table. */
  lead: string;
}

const LONGEST_LINE = 1000;
const HEADING = /^ {0,3}(#{1,6}) (.*)/;
const ITEM = /^( *)(?:[-*+•]|\d{1,3}[.)]) +(?:\[[ x]\] )?(.*)/;
const FENCE = /^ *(`{3,}|~{3,})[^`]*$/;

class Reader {
  readonly statements: Statement[] = [];
  private headings: string[] = [];
  private lead = "";
  private outer: { indent: number; text: string } | undefined;
  /** The statement that the next line may continue. */
  private open: Statement | undefined;
  private fence: { marks: string; isRead: boolean } | undefined;
  private isInComment = false;

  take(line: string): void {
    const marks = FENCE.exec(line)?.[1];
    if (this.fence) this.takeCode(line.trim(), this.fence);
    else if (this.isInComment || line.trimStart().startsWith("<!--")) this.isInComment = !line.includes("-->");
    else if (marks) [this.fence, this.open] = [{ marks, isRead: false }, undefined];
    else if (!this.takeHeading(line)) this.takeText(line);
  }

  private takeCode(text: string, fence: { marks: string; isRead: boolean }): void {
    if (text.startsWith(fence.marks) && /^[`~]+$/.test(text)) this.fence = undefined;
    else if (text && !fence.isRead) this.add("code", text);
    fence.isRead ||= text !== "";
  }

  private takeHeading(line: string): boolean {
    const isUnderline = this.open?.kind === "paragraph" && /^(?:={3,}|-{3,}) *$/.test(line);
    const written = isUnderline ? `${line.startsWith("=") ? "#" : "##"} ${this.statements.pop()?.text}` : line;
    const [, marks, title = ""] = HEADING.exec(written) ?? [];
    if (!marks) return false;
    const above = Array.from({ length: marks.length - 1 }, (_, level) => this.headings[level] ?? "");
    this.headings = [...above, title.replace(/[*`#]/g, "").trim()];
    [this.lead, this.open, this.outer] = ["", undefined, undefined];
    return true;
  }

  private takeText(line: string): void {
    const text = line.trim();
    const [, indent, item] = ITEM.exec(line) ?? [];
    if (/^[\s|:*_-]*$/.test(text)) this.open = undefined;
    else if (item !== undefined) this.takeItem(item.trim(), indent?.length ?? 0);
    else if (text.startsWith("|") || text.includes(" | ")) this.add("row", text);
    else if (this.open) this.continueWith(text, this.open);
    // An indented block is code, and a quotation is somebody else's words.
    else if (!/^(?: {4}| *>)/.test(line)) {
      [this.lead, this.outer] = ["", undefined];
      this.open = this.add("paragraph", text);
      this.lead = text;
    }
  }

  private takeItem(text: string, indent: number): void {
    const outer = this.outer && indent > this.outer.indent ? this.outer : undefined;
    this.open = this.add("item", text, outer?.text);
    this.outer = outer ?? { indent, text };
  }

  private continueWith(text: string, open: Statement): void {
    if (open.text.length < LONGEST_LINE) open.text += ` ${text}`;
    if (open.kind === "paragraph") this.lead = open.text;
  }

  private add(kind: Statement["kind"], text: string, lead: string = this.lead): Statement {
    const statement = { kind, text, headings: this.headings, lead };
    this.statements.push(statement);
    this.open = undefined;
    return statement;
  }
}

export function statementsOf(markdown: string): Statement[] {
  const reader = new Reader();
  for (const line of markdown.split(/\r?\n/)) {
    reader.take(line.slice(0, LONGEST_LINE).replaceAll("\u00a0", " ").replaceAll("\t", "    "));
  }
  return reader.statements;
}

export function cellsOf(row: Statement): string[] {
  return row.text
    .replace(/^\|/, "")
    .split("|")
    .map((cell) => cell.trim());
}

/** In lower case, without emphasis or backticks. */
export function plain(text: string): string {
  return text.replace(/[*`]/g, "").replaceAll("’", "'").replace(/ {2,}/g, " ").trim().toLowerCase();
}

export interface Standing {
  section: string;
  severity: Severity;
  /** The table of severities names its section. */
  isListed: boolean;
}

export function isAboutSeverity({ headings }: Statement): boolean {
  return headings.some((heading) => /\bseverit(?:y|ies)\b/i.test(heading));
}

/** A heading as the table names it: `2. Format:` is `format`. */
function keyOf(heading: string): string {
  return plain(heading).replace(/^[^\p{L}]+|:$/gu, "");
}

/** By section. A header row names no severity, so it falls out by itself, and the columns may come in either order. */
export function severitiesOf(statements: readonly Statement[]): Map<string, Severity> {
  const severities = new Map<string, Severity>();
  for (const statement of statements.filter(isAboutSeverity)) {
    const cells = (statement.kind === "row" ? cellsOf(statement) : statement.text.split(":")).map(keyOf);
    const at = cells.findIndex((cell) => /^(?:error|warning|info)$/.test(cell));
    if (at < 0) continue;
    for (const name of cells[at === 0 ? 1 : 0]?.split(/[,;]/) ?? []) severities.set(keyOf(name), cells[at] as Severity);
  }
  return severities;
}

/** The innermost section that is listed, or else the one that it stands in, as a warning. */
export function standingOf(
  { headings }: Pick<Statement, "headings">,
  severities: ReadonlyMap<string, Severity>,
): Standing {
  const listed = headings.findLast((heading) => heading !== "" && severities.has(keyOf(heading)));
  const severity = listed === undefined ? undefined : severities.get(keyOf(listed));
  const section = listed ?? (headings[1] || headings.at(-1) || "Guidelines");
  return { section, severity: severity ?? "warning", isListed: severity !== undefined };
}
