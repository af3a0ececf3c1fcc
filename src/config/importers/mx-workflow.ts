import type { Field, Option } from "../../convention/model.ts";
import { BODY, SCOPE, SUBJECT, TICKET, TYPE } from "../../convention/presets.ts";
import { compilePattern, patternProblem } from "../../text/pattern.ts";
import { printable } from "../../text/printable.ts";
import type { Config, ScopeRule } from "../config.ts";
import { configFailure, MOST_WARNINGS, readConfigText } from "../document.ts";
import type { Imported } from "./table.ts";

interface MarkdownTable {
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
function markdownTables(text: string): MarkdownTable[] {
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
    const [, signature, heading = ""] = /^(#{1,6}) (.*)/.exec(line) ?? [];
    if (signature) headings = [...Array.from({ length: signature.length - 1 }, (_, at) => headings[at] ?? ""), heading];
    if (signature || !line.includes("|")) {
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

type Row = MarkdownTable["rows"][number];

const FALLBACK = /^[*_(]*(?:default|no match)[*_)]*$/i;
const TYPES = ["feat", "fix", "refactor", "perf", "copy", "chore"];

function bare(cell = ""): string {
  return cell.replaceAll("`", "").trim();
}

/** Words around the backticks are prose, as in "Root `package.json` or `tsconfig.json`". */
function patternsIn(cell: string): string[] {
  const quoted = [...cell.matchAll(/`([^`]+)`/g)].map(([, pattern = ""]) => pattern);
  return (quoted.length > 0 ? quoted : cell.split(" or ")).map((pattern) => pattern.trim()).filter(Boolean);
}

function scopesOf(path: string, rows: Row[]): { scopes: ScopeRule[]; defaultScope: string; warnings: string[] } {
  const found = { scopes: [] as ScopeRule[], defaultScope: "general", warnings: [] as string[] };
  for (const { cells, line } of rows) {
    const [patterns = "", name] = [cells[0], bare(cells[1])];
    if (!patterns || !name) throw configFailure(`${path}:${line}`, "a row needs a file pattern and a scope.");
    if (/\s/.test(name)) found.warnings.push(`${path}:${line}: the scope is a sentence, so the row is left out.`);
    else if (FALLBACK.test(patterns)) found.defaultScope = name;
    else found.scopes.push({ name, paths: patternsIn(patterns) });
  }
  return found;
}

function typesOf(rows: Row[]): Option[] {
  const listed = rows.map(({ cells: [context = "", type] }) => ({
    value: bare(type),
    description: FALLBACK.test(context) ? undefined : context,
  }));
  const types: Option[] = listed.length > 0 ? listed : TYPES.map((value) => ({ value }));
  return types
    .filter(({ value }, index) => value && types.findIndex((type) => type.value === value) === index)
    .map((type) => (type.value === "copy" ? { ...type, means: ["docs"] } : type));
}

/** The variable is either what comes before the ticket's digits, or a template of the whole name. */
function ticketInBranch(): Field["branch"] {
  const given = process.env.MX_BRANCH_PATTERN;
  if (!given) return undefined;
  const [lead = "", rest] = given.split("{ticket}");
  const before = rest === undefined ? `(?:${given})` : `^${lead.replace(/\{\w+\}/g, "[^/]+")}(?:[A-Za-z]+-)?`;
  const problem = patternProblem(before);
  if (problem) throw configFailure("MX_BRANCH_PATTERN", `cannot be used: ${problem}.`);
  // The user's pattern may have groups of its own, and the digits are the last.
  const group = compilePattern(`${before}|`).exec("")?.length;
  return { pattern: `${before}(\\d+)`, group };
}

function conventionOf(types: Option[]): Config {
  const [project, coAuthor] = [process.env.MX_TICKET_PREFIX, process.env.MX_CO_AUTHOR].map((value) => value?.trim());
  const prefix = project ? `[${project} ` : "[";
  return {
    fields: [
      { ...TYPE, options: types },
      { ...SCOPE, required: true, prefix: "(", suffix: ")" },
      { ...TICKET, number: "integer", prefix, suffix: "]", branch: ticketInBranch() },
      { ...SUBJECT, name: "description" },
      BODY,
      { name: "co-author", ask: false, default: coAuthor || undefined, prefix: "Co-Authored-By: " },
    ],
    format: "{type}{scope}{ticket} {description}\n\n{body}",
    footers: ["co-author"],
  };
}

export async function read(path: string): Promise<Imported | undefined> {
  // The file ends with tables that are only there to be copied. Its own title may say anything.
  const tables = markdownTables(printable(readConfigText(path) ?? "")).filter(
    ({ headings }) => !headings.slice(1).some((heading) => /^\W*example/i.test(heading)),
  );
  const under = (first: RegExp, second: RegExp): MarkdownTable[] =>
    tables.filter(({ columns: [left = "", right = ""] }) => first.test(left) && second.test(right));
  const mappings = under(/pattern/i, /scope/i);
  if (mappings.length === 0) return undefined;
  const { warnings, ...scopes } = scopesOf(
    path,
    mappings.flatMap(({ rows }) => rows),
  );
  const types = typesOf(under(/context/i, /type/i).flatMap(({ rows }) => rows));
  const config: Config = { ...conventionOf(types), ...scopes, scopeMatching: "first" };
  return { config, files: [path], warnings: warnings.slice(0, MOST_WARNINGS) };
}
