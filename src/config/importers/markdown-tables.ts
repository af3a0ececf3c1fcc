export interface MarkdownTable {
  /** The headings that it stands under, outermost first. */
  headings: string[];
  columns: string[];
  rows: { cells: string[]; line: number }[];
}

function cellsOf(line: string): string[] {
  const cells = line.trim().replace(/^\|/, "").split("|");
  return (line.trimEnd().endsWith("|") ? cells.slice(0, -1) : cells).map((cell) => cell.trim());
}

/** The pipe tables of a Markdown text, but for those in code fences and comments. */
export function markdownTables(text: string): MarkdownTable[] {
  const tables: MarkdownTable[] = [];
  let headings: string[] = [];
  let table: MarkdownTable | undefined;
  let closer: string | undefined;
  for (const [index, line] of text.replaceAll("\u00a0", " ").split("\n").entries()) {
    const opener = closer ? undefined : /^\s*(```|~~~|<!--)/.exec(line)?.[0];
    if (opener) closer = opener.endsWith("<!--") ? "-->" : opener.trim();
    if (closer) {
      if (line.includes(closer, opener?.length)) closer = undefined;
      continue;
    }
    const [, marks, heading = ""] = /^(#{1,6}) (.*)/.exec(line) ?? [];
    if (marks) headings = [...Array.from({ length: marks.length - 1 }, (_, at) => headings[at] ?? ""), heading];
    if (marks || !line.includes("|")) {
      table = undefined;
    } else if (!table) {
      table = { headings, columns: cellsOf(line), rows: [] };
      tables.push(table);
    } else if (!/^[\s|:-]+$/.test(line)) {
      table.rows.push({ cells: cellsOf(line), line: index + 1 });
    }
  }
  return tables;
}
