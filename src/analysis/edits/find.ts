import type { FileTexts, Hunk } from "../../git/change.ts";
import type { Language } from "../../syntax/language.ts";
import { languageOf } from "../../syntax/languages.ts";
import { stemOf } from "../../text/paths.ts";
import type { ClassifiedFile, Role } from "../facts.ts";
import { commentingEdit, commentsIn } from "./commenting.ts";
import { declarationsAround, decoratedBy } from "./declarations.ts";
import { compareTrees, type Difference } from "./differences.ts";
import type { Edit, EditFact } from "./edit.ts";
import { type Excerpt, findExcerpts, isComment, type Row, rowsOf } from "./excerpts.ts";
import { importEdits, isImport } from "./imports.ts";
import { readTree } from "./lexer.ts";
import { markupEdits } from "./markup.ts";
import { readNotebook } from "./notebook.ts";
import { secretsIn, withoutSecrets } from "./privacy.ts";
import { proseEdits } from "./prose.ts";
import { changedEdits } from "./replacements.ts";
import { listEdits, scriptEdits } from "./scripts.ts";
import { settingEdits, translationEdits } from "./settings.ts";
import { sqlEdits } from "./sql.ts";
import { moveEdits, statementEdits, wrapperEdits } from "./statements.ts";
import { styleEdits } from "./styles.ts";
import { type Item, isBody, isUnwieldy, type Node } from "./tree.ts";

/** The edits of one file. */
export interface FileEdits {
  edits: EditFact[];
  /** The changed lines that differ in substance: not in imports, comments, layout or order. */
  lines: number;
}

/** How much of a change is compared. It is counted in sizes, not time, so that a change always gives the same facts. */
export const EDIT_BUDGET = {
  files: 60,
  texts: 16,
  changedLines: 1200,
  linesOfFile: 400,
  excerpts: 40,
  charactersOfExcerpt: 200_000,
} as const;

/** A small edit in an unknown language is read word by word, as if its lines were commands. */
const UNKNOWN: Language = {
  name: "",
  extensions: [],
  kind: "data",
  notation: "shell",
  lineComment: "#",
  whitespace: "lines",
};
const MOST_UNKNOWN_LINES = 20;

const COMPARED_ROLES: readonly Role[] = [
  "source",
  "stylesheet",
  "config",
  "build",
  "ci",
  "manifest",
  "other",
  "test",
  "example",
  "doc",
  "benchmark",
  "locale",
  "fixture",
];
const CONFIGURING: ReadonlySet<Role> = new Set<Role>(["config", "build", "manifest", "ci"]);

function isNotebook(path: string): boolean {
  return path.endsWith(".ipynb");
}

/** The files whose edits are read, most telling first. A new program has none, but a new schema defines things. */
export function chooseFilesToCompare(files: readonly ClassifiedFile[]): ClassifiedFile[] {
  const size = (file: ClassifiedFile): number => file.addedLines + file.removedLines;
  const wanted = files.filter((file) => {
    const language = languageOf(file.path);
    const isEdited = file.status === "modified" || file.status === "renamed";
    const defines = file.status === "added" && language?.kind === "declarative" && language.notation !== "markup";
    const isReadable =
      !file.abridged &&
      size(file) > 0 &&
      size(file) <= (language || isNotebook(file.path) ? EDIT_BUDGET.linesOfFile : MOST_UNKNOWN_LINES);
    return isReadable && (isEdited || defines) && file.content === "text" && COMPARED_ROLES.includes(file.role);
  });
  const rank = (file: ClassifiedFile): number => COMPARED_ROLES.indexOf(file.role);
  let left: number = EDIT_BUDGET.changedLines;
  const fits = (file: ClassifiedFile): boolean => {
    if (size(file) > left) return false;
    left -= size(file);
    return true;
  };
  return wanted
    .sort((a, b) => rank(a) - rank(b) || size(b) - size(a))
    .filter(fits)
    .slice(0, EDIT_BUDGET.files);
}

function programEdits(difference: Difference): Edit[] {
  switch (difference.kind) {
    case "changed":
      return changedEdits(difference);
    case "moved":
      return moveEdits(difference);
    case "wrapped":
    case "unwrapped":
      return wrapperEdits(difference);
    default:
      return statementEdits(difference.item, difference.kind, difference.trail);
  }
}

function editsOf({ difference, excerpt }: Found, { path, role }: ClassifiedFile, language: Language): Edit[] {
  const { notation } = excerpt.lexicon;
  if (role === "locale") return translationEdits(difference, stemOf(path));
  if (notation === "styles") return styleEdits(difference);
  if (notation === "sql") return sqlEdits(difference);
  if (notation === "shell") return scriptEdits(difference);
  if (notation === "lines") return listEdits(difference);
  const isData = language.kind === "data" || notation === "data";
  const settings = isData || CONFIGURING.has(role) ? settingEdits(difference) : undefined;
  if (settings || notation === "settings") return settings ?? [];
  const edits = markupEdits(difference) ?? programEdits(difference);
  // Rust's `?` passes an error on.
  const inRust = (edit: Edit): Edit => (edit.kind === "null-handled" ? { ...edit, kind: "error-handled" } : edit);
  return language.name === "rust" ? edits.map(inRust) : edits;
}

/** The changed rows that a difference accounts for. */
function rowsIn(difference: Difference, { before, after, lexicon }: Excerpt): Row[] {
  const { kind, item } = difference;
  const own = kind === "removed" || kind === "unwrapped" ? before : after;
  // An insertion has no tokens on the other side, where the token before it marks the row.
  const ofRun = (rows: Row[], run: Node[], { nodes }: Item, at: number): Row[] =>
    (run.length > 0 ? run : nodes.slice(Math.max(0, at - 1), Math.max(1, at)))
      .filter((node) => !isBody(node))
      .flatMap(({ line, last }) => rows.slice(line, last + 1));
  let rows = own.slice(item.line, item.last + 1);
  if (kind === "wrapped" || kind === "unwrapped") rows = [...own.slice(item.line, item.line + 2), ...rows.slice(-1)];
  if (kind === "changed") {
    rows = difference.replacements.flatMap((each) => [
      ...ofRun(before, each.before, difference.old, each.oldAt),
      ...ofRun(after, each.after, item, each.at),
    ]);
  }
  return [...new Set(rows)].filter(
    ({ side, text }) => side !== "both" && text.trim() !== "" && !isComment(text, lexicon),
  );
}

interface Found {
  difference: Difference;
  excerpt: Excerpt;
  rows: Row[];
  /** The values in the excerpt that no edit may quote. */
  secrets: string[];
}

/** Code that only changed places, or was laid out anew across two excerpts, is no edit. */
function withoutMoves(all: Found[]): Found[] {
  const keys = (kind: string): Set<string> =>
    new Set(
      all.flatMap(({ difference }) =>
        difference.kind === kind && difference.item.key.length > 30 ? difference.item.key : [],
      ),
    );
  const moved = keys("added").intersection(keys("removed"));
  return all.filter(
    ({ difference: { kind, item } }) => !((kind === "added" || kind === "removed") && moved.has(item.key)),
  );
}

/** A decorator that comes or goes with its declaration is no edit of its own. */
function withoutAccompanying(all: Found[]): Found[] {
  const whole = new Set(all.flatMap(({ difference }) => ("following" in difference ? difference.item : [])));
  return all.filter(({ difference }) => {
    const decorated = decoratedBy(difference);
    return !decorated || !whole.has(decorated);
  });
}

/** The pairs of lines of a document, or of the comments in code, that stand for each other. */
function linePairs({ removed, added }: Hunk): [before: string, after: string][] {
  if (removed.length === added.length) return added.map((line, at) => [removed[at] ?? "", line]);
  // A paragraph that was wrapped anew is compared whole.
  return removed.length * added.length > 0 && removed.length < 8 ? [[removed.join(" "), added.join(" ")]] : [];
}

function lineEdits({ path, hunks }: ClassifiedFile, isProse: (line: string) => boolean): EditFact[] {
  return hunks.flatMap(linePairs).flatMap((pair) => {
    const edits = pair.every(isProse) ? proseEdits(...pair) : [];
    const secrets = edits.length > 0 ? secretsIn(pair, "prose", path) : [];
    return edits.map((edit) => ({ ...withoutSecrets(edit, secrets), path, inside: [], lines: 2 / edits.length }));
  });
}

function compareExcerpt(excerpt: Excerpt, { path, role }: ClassifiedFile): Found[] {
  const { lexicon } = excerpt;
  const sides = [excerpt.before, excerpt.after].map((rows) => rows.map(({ text }) => text));
  if (sides.flat().join("").length > EDIT_BUDGET.charactersOfExcerpt) return [];
  const [before = [], after = []] = sides.map((lines) => readTree(lines.join("\n"), lexicon));
  if (isUnwieldy(before) || isUnwieldy(after)) return [];
  const secrets = role === "locale" ? [] : sides.flatMap((lines) => secretsIn(lines, lexicon.notation, path));
  return compareTrees(before, after).map((difference) => ({
    difference,
    excerpt,
    secrets,
    rows: rowsIn(difference, excerpt),
  }));
}

function isInImport({ difference, excerpt }: Found): boolean {
  return excerpt.lexicon.notation === "code" && isImport(difference.trail[0]?.item ?? difference.item);
}

/** The edits of all but imports and comments. Differences on one row share it. */
function substantialEdits(all: Found[], file: ClassifiedFile, language: Language): FileEdits {
  const comments = commentsIn(file.hunks, language);
  const sharers = Map.groupBy(
    all.flatMap(({ rows }) => rows),
    (row) => row,
  );
  const edits = withoutAccompanying(all).flatMap((found) => {
    const { difference, excerpt, rows, secrets } = found;
    const commenting = commentingEdit(difference, rows, comments);
    const some = commenting ? [commenting] : editsOf(found, file, language);
    const lines = rows.reduce((sum, row) => sum + 1 / (sharers.get(row)?.length ?? 1), 0) / some.length;
    const inside = some.length > 0 && excerpt.lexicon.notation === "code" ? declarationsAround(difference) : [];
    return some.map((edit): EditFact => ({ ...withoutSecrets(edit, secrets), path: file.path, inside, lines }));
  });
  return { edits: withRenames(edits), lines: sharers.size };
}

export function findEdits(
  file: ClassifiedFile,
  texts: FileTexts | undefined,
  language = languageOf(file.path) ?? UNKNOWN,
): FileEdits {
  const { path, role, hunks } = file;
  if (isNotebook(path) && language === UNKNOWN) {
    const code = texts && readNotebook(texts);
    return code
      ? findEdits({ ...file, hunks: code.hunks }, { before: "", after: code.text }, languageOf("cell.py"))
      : { edits: [], lines: 0 };
  }
  if (language.whitespace === "words" || (language === UNKNOWN && role === "doc")) {
    const lines = hunks.flatMap((hunk) => [...hunk.removed, ...hunk.added]).filter((line) => line.trim() !== "").length;
    return { edits: lineEdits(file, () => true), lines };
  }
  const rows = rowsOf(hunks, texts?.after);
  const found = findExcerpts(rows, texts?.after ?? "", language)
    .slice(0, EDIT_BUDGET.excerpts)
    .flatMap((excerpt) => compareExcerpt(excerpt, file));
  const { edits, lines } = substantialEdits(withoutMoves(found.filter((each) => !isInImport(each))), file, language);
  const imports = found
    .filter(isInImport)
    .flatMap(({ difference }) => importEdits(difference).map((edit) => ({ ...edit, path, inside: [], lines: 1 })));
  const inComments = lineEdits(file, (line) => isComment(line, language))
    .filter(({ kind }) => kind !== "wording-changed" || lines === 0)
    .map((edit) => ({ ...edit, container: "comment", lines: lines > 0 ? 0.1 : edit.lines }));
  return { edits: [...edits, ...imports, ...inComments], lines };
}

/** Once a variable has a new name, so have its uses. */
function withRenames(edits: EditFact[]): EditFact[] {
  const renames = new Set(edits.flatMap(({ kind, from, to }) => (kind === "variable-renamed" ? `${from} ${to}` : [])));
  return edits.map((edit) => {
    const follows =
      (edit.kind === "name-replaced" || edit.kind === "call-replaced") && renames.has(`${edit.from} ${edit.to}`);
    return follows ? { ...edit, kind: "variable-renamed", target: undefined } : edit;
  });
}
