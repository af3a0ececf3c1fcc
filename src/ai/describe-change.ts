import type { Facts, FileFact } from "../analysis/facts.ts";
import { overviewOf } from "../propose/overview.ts";
import { isCode, isSecretFile, type Redactor } from "./redact.ts";

/** In characters: about 3,000 tokens. */
export const DIFF_BUDGET = 12_000;
const MOST_ROWS = 30;
const MOST_OF_A_LINE = 200;
/** A file gets at least this much or nothing: a scrap of each of many says less than the start of a few. */
const LEAST_SHARE = 1500;

export function section(title: string, rows: readonly string[], most = MOST_ROWS): string[] {
  const more = rows.length > most ? [`and ${rows.length - most} more`] : [];
  return rows.length === 0 ? [] : [[`## ${title}`, ...rows.slice(0, most), ...more].join("\n")];
}

function fileRow(file: FileFact): string {
  const size = file.content === "text" ? `+${file.addedLines} -${file.removedLines}` : file.content;
  const secret = isSecretFile(file) ? ", content withheld" : "";
  return `${file.status} ${file.oldPath ? `${file.oldPath} -> ` : ""}${file.path} (${file.role}, ${size}${secret})`;
}

/** Names only. A value reaches the model through the diff, where its line shows whether it is a secret. */
function factRows(facts: Facts, secretPaths: ReadonlySet<string>): string[] {
  const rows = <T extends { path: string }>(all: readonly T[], row: (fact: T) => string): string[] =>
    all
      .filter(({ path }) => !secretPaths.has(path))
      .slice(0, MOST_ROWS)
      .map(row);
  const step = (from?: string, to?: string): string => [from, to].filter(Boolean).join(" -> ");
  return [
    ...rows(facts.versions, ({ from, to }) => `version ${step(from, to)}`),
    ...rows(facts.symbols, (it) => `${it.change} ${it.public ? "public " : ""}${it.kind} ${step(it.oldName, it.name)}`),
    ...rows(facts.dependencies, ({ change, name, from, to }) => `${change} dependency ${name} ${step(from, to)}`),
    ...rows(facts.tests, ({ change, title }) => `${change} test: ${title}`),
    ...rows(facts.headings, ({ change, text }) => `${change} section: ${text}`),
    ...rows(facts.jobs, ({ change, kind, name }) => `${change} CI ${kind}: ${name}`),
    ...rows(facts.settings, ({ change, key }) => `${change} setting ${key.join(".")}`),
  ];
}

function* diffLines(file: FileFact, redactor: Redactor): Generator<string> {
  const safe = (mark: string, lines: readonly string[]): string[] =>
    redactor.lines(lines.slice(0, DIFF_BUDGET / 10), isCode(file)).map((line) => mark + line.slice(0, MOST_OF_A_LINE));
  for (const { heading, removed, added } of file.hunks) {
    yield* safe("@@ ", [heading]);
    yield* safe("-", removed);
    yield* safe("+", added);
  }
}

function fileDiff(file: FileFact, share: number, redactor: Redactor): string {
  let text = `--- ${file.path}`;
  for (const line of diffLines(file, redactor)) {
    if (text.length + line.length > share) return `${text}\n(the rest of this file is left out)`;
    text += `\n${line}`;
  }
  return text;
}

function diffOf(files: readonly FileFact[], budget: number, redactor: Redactor): string[] {
  const parts: string[] = [];
  let left = budget;
  for (const [at, file] of files.entries()) {
    if (left < LEAST_SHARE) return [...parts, `(${files.length - at} more files are left out)`];
    const share = at === files.length - 1 ? left : Math.max(LEAST_SHARE, left / 3);
    const part = fileDiff(file, share, redactor);
    parts.push(part);
    left -= part.length;
  }
  return parts;
}

/** The sections of a prompt that show a change. Files that speak for it come first; lock files and the like are only named. */
export function describeChange(facts: Facts, redactor: Redactor, budget = DIFF_BUDGET): string[] {
  const secrets = facts.files.filter(isSecretFile);
  for (const file of secrets) redactor.withholdFile(file);
  const secretPaths = new Set(secrets.map(({ path }) => path));
  const { mainFiles, files } = overviewOf(facts);
  const notes = facts.files.filter(({ role }) => role === "note");
  const ranked = [...new Map([...mainFiles, ...notes, ...files].map((file) => [file.path, file])).values()];
  const shown = ranked.filter(({ path, hunks }) => hunks.length > 0 && !secretPaths.has(path));
  return [
    ...section("Files", facts.files.map(fileRow)),
    ...section("Facts", redactor.lines(factRows(facts, secretPaths), true)),
    ...section("Diff", diffOf(shown, budget, redactor), Number.POSITIVE_INFINITY),
  ];
}
