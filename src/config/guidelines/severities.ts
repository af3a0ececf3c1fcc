import type { Severity } from "../config.ts";
import { cellsOf, plain, type Statement } from "./statements.ts";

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
