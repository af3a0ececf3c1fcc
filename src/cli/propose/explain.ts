import { printableLine } from "../../text/printable.ts";
import type { Report } from "./report.ts";

const MOST_ROWS = 20;

function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

function level(confidence: number): string {
  return confidence > 0.8 ? "high" : confidence > 0.5 ? "medium" : "low";
}

function section(title: string, rows: readonly string[]): string[] {
  if (rows.length === 0) return [];
  const shown = rows.length > MOST_ROWS ? [...rows.slice(0, MOST_ROWS), `and ${rows.length - MOST_ROWS} more`] : rows;
  return ["", title, ...shown.map((row) => `  ${printableLine(row)}`)];
}

function fileRow(file: Report["files"][number]): string {
  const size = file.content === "text" ? `+${file.addedLines} -${file.removedLines}` : file.content;
  const nature = file.nature === "comments" || file.nature === "format" ? `, ${file.nature} only` : "";
  return `${file.status.padEnd(8)} ${file.oldPath ? `${file.oldPath} -> ` : ""}${file.path} (${file.role}, ${size}${nature})`;
}

function symbolRow({ change, kind, owner, name, oldName, path, public: isPublic }: Report["symbols"][number]): string {
  const names = `${oldName ? `${oldName} -> ` : ""}${owner ? `${owner}.` : ""}${name}`;
  return `${change.padEnd(9)} ${isPublic ? "public " : ""}${kind} ${names} (${path})`;
}

export function explanationOf(report: Report): string {
  const others = report.types.filter(({ type, confidence }) => type !== report.type && confidence >= 0.01);
  return [
    report.message,
    "",
    `Type: ${report.type}, with ${level(report.confidence)} confidence (${percent(report.confidence)})`,
    ...report.reasons.map((reason) => `  - ${printableLine(reason)}`),
    `Scope: ${report.scope || "none"} (${report.scopeReason})`,
    `Patterns: ${report.patterns.join(", ") || "none"}`,
    `Parser: ${report.parser}`,
    ...report.notes.map((note) => `  ${note}`),
    ...section(
      "Alternative types",
      others.map(({ type, confidence }) => `${type.padEnd(9)} ${percent(confidence)}`),
    ),
    ...section("Files", report.files.map(fileRow)),
    ...section("Symbols", report.symbols.map(symbolRow)),
    ...section(
      "Tests",
      report.tests.map(({ change, title }) => `${change.padEnd(9)} ${title}`),
    ),
    ...section(
      "Dependencies",
      report.dependencies.map(
        ({ change, name, from, to }) => `${change.padEnd(10)} ${name} ${[from, to].filter(Boolean).join(" -> ")}`,
      ),
    ),
    ...section("Possibly breaking", report.possiblyBreaking),
    ...section(
      "Template scores",
      report.templates.map(
        ({ score, subject, template, fact }) => `${score.toFixed(2)}  ${subject}  [${fact}: ${template}]`,
      ),
    ),
  ].join("\n");
}
