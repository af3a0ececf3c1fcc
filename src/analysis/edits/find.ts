import type { FileTexts, Hunk } from "../../git/change.ts";
import type { Language } from "../../syntax/language.ts";
import { languageOf } from "../../syntax/languages.ts";
import { stemOf } from "../../text/paths.ts";
import type { ClassifiedFile, Role } from "../facts.ts";
import { compareTrees, type Difference } from "./differences.ts";
import type { Edit, EditFact } from "./edit.ts";
import { type Excerpt, findExcerpts, isComment, type Row, rowsOf } from "./excerpts.ts";
import { bindingOf, isName } from "./expressions.ts";
import { readTree } from "./lexer.ts";
import { markupEdits, shownBy } from "./markup.ts";
import { readNotebook } from "./notebook.ts";
import { proseEdits } from "./prose.ts";
import { changedEdits } from "./replacements.ts";
import { listEdits, scriptEdits } from "./scripts.ts";
import { settingEdits, translationEdits } from "./settings.ts";
import { sqlEdits } from "./sql.ts";
import {
  isDefinition,
  isImport,
  isParameterList,
  moveEdits,
  statementEdits,
  statementName,
  wrapperEdits,
} from "./statements.ts";
import { styleEdits } from "./styles.ts";
import { contentOf, type Item, isBody, type Node, textAt } from "./tree.ts";

/** The edits of one file. */
export interface FileEdits {
  edits: EditFact[];
  /** The changed lines that differ in substance: not in imports, comments, layout or order. */
  lines: number;
}

/** How much of a change is compared. It is counted in sizes, not time, so that a change always gives the same facts. */
export const EDIT_BUDGET = { files: 60, texts: 16, changedLines: 1200, linesOfFile: 400, excerpts: 40 } as const;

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

function editsOf(difference: Difference, { notation }: Excerpt["lexicon"], role: Role, language: Language): Edit[] {
  if (role === "locale") return translationEdits(difference);
  if (notation === "styles") return styleEdits(difference);
  if (notation === "sql") return sqlEdits(difference);
  if (notation === "shell") return scriptEdits(difference);
  if (notation === "lines") return listEdits(difference);
  const isData = language.kind === "data" || notation === "data";
  const settings = isData || CONFIGURING.has(role) ? settingEdits(difference) : undefined;
  if (settings || notation === "settings") return settings ?? [];
  return markupEdits(difference) ?? programEdits(difference);
}

function importEdits(difference: Difference): Edit[] {
  const { kind, item, trail } = difference;
  if ((kind === "added" || kind === "removed") && /^(?:export|pub) /.test((trail[0]?.item ?? item).key)) {
    const names = (item.nodes.find((node) => node.kind === "group")?.items ?? [item]).map(({ nodes }) =>
      contentOf(nodes.at(-1) as Node),
    );
    return names.slice(0, 4).map((name) => ({
      kind: `modifier-${kind}`,
      target: stemOf(name),
      [kind === "added" ? "to" : "from"]: "export",
    }));
  }
  if (difference.kind !== "changed" || difference.trail.length > 0) return [];
  const [from, to] = [difference.old, difference.item].map(({ nodes }) =>
    nodes.findLast(({ kind }) => kind === "string"),
  );
  return from && to && from.key !== to.key
    ? [{ kind: "import-replaced", from: contentOf(from), to: contentOf(to) }]
    : [];
}

/** The name of the class or function that an item declares. */
function declaredBy(item: Item): string | undefined {
  const { nodes } = item;
  const binding = bindingOf(item);
  if (binding && !isDefinition(item)) {
    const isFunction =
      binding.value.some(({ key }) => key === "=>" || key === "function") ||
      /^(?:use(?:Callback|Memo)|computed|(?:React \. )?(?:memo|forwardRef)) /.test(
        binding.value.map(({ key }) => key.slice(0, 12)).join(" "),
      );
    return isFunction ? binding.name : undefined;
  }
  const list = nodes.findIndex(
    (node, at) =>
      isName(nodes[at - 1]) &&
      isParameterList({ item, at }) &&
      node.kind === "group" &&
      textAt(nodes, at - 1) !== "func",
  );
  const keyword = nodes.findIndex(({ key }) =>
    /^(?:class|interface|struct|enum|object|trait|module|type|fn|function|def|for)$/.test(key),
  );
  if (
    isDefinition(item) &&
    keyword >= 0 &&
    isName(nodes[keyword + 1]) &&
    textAt(nodes, keyword + 2) !== "." &&
    textAt(nodes, keyword + 2) !== ":"
  )
    return textAt(nodes, keyword + 1);
  if (list > 0) return textAt(nodes, list - 1);
  return textAt(nodes, 0) === "impl"
    ? nodes.findLast((node, at) => isName(node) && textAt(nodes, at - 1) !== "<")?.text
    : undefined;
}

function declarationsAround({ trail, item, kind }: Difference): string[] {
  const items = [...trail.map((step) => step.item), ...(kind === "changed" ? [item] : [])];
  return items.flatMap((each) => declaredBy(each) ?? []);
}

/** The changed rows that a difference accounts for. */
function rowsIn(difference: Difference, { before, after, lexicon }: Excerpt): Row[] {
  const span = (rows: Row[], { line, last }: { line: number; last: number }): Row[] => rows.slice(line, last + 1);
  const { kind, item } = difference;
  const own = kind === "removed" || kind === "unwrapped" ? before : after;
  const spans =
    kind === "changed"
      ? difference.replacements.flatMap((each) => [
          ...(each.before.length > 0 ? each.before : [difference.old.nodes[Math.max(0, each.oldAt - 1)]]).flatMap(
            (node) => (node && !isBody(node) ? span(before, node) : []),
          ),
          ...(each.after.length > 0 ? each.after : [item.nodes[Math.max(0, each.at - 1)]]).flatMap((node) =>
            node && !isBody(node) ? span(after, node) : [],
          ),
        ])
      : kind === "wrapped" || kind === "unwrapped"
        ? [...span(own, { line: item.line, last: item.line + 1 }), ...span(own, { line: item.last, last: item.last })]
        : span(own, item);
  return [...new Set(spans)].filter(
    ({ side, text }) => side !== "both" && text.trim() !== "" && !isComment(text, lexicon),
  );
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, "");
}

/** Code that became a comment, or was one. */
function commentingEdit(
  difference: Difference,
  rows: readonly Row[],
  comments: Record<"before" | "after", string>,
): Edit | undefined {
  const { kind, item } = difference;
  if ((kind !== "added" && kind !== "removed") || rows.length === 0) return undefined;
  const others = comments[kind === "added" ? "before" : "after"];
  if (others === "" || !rows.every(({ text }) => others.includes(squeezed(text))) || item.key.length < 6)
    return undefined;
  const shown = shownBy(item);
  const route = shown?.route ?? statementEdits(item, kind, []).find((edit) => edit.kind.startsWith("route"))?.target;
  return {
    kind: kind === "added" ? "uncommented" : "commented-out",
    target: route ? `${route} route` : (shown?.tag ?? statementName(item)),
  };
}

interface Found {
  difference: Difference;
  excerpt: Excerpt;
  rows: Row[];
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

/** The pairs of lines of a document, or of the comments in code, that stand for each other. */
function lineEdits(
  file: { path: string; hunks: Pick<Hunk, "removed" | "added">[] },
  isProse: (line: string) => boolean,
): EditFact[] {
  const { path, hunks } = file;
  return hunks.flatMap(({ removed, added }) => {
    // A paragraph that was wrapped anew is compared whole.
    if (removed.length !== added.length && removed.length * added.length > 0 && removed.length < 8)
      return lineEdits({ ...file, hunks: [{ removed: [removed.join(" ")], added: [added.join(" ")] }] }, isProse);
    if (removed.length !== added.length) return [];
    return added.flatMap((line, at) => {
      const edits = isProse(line) && isProse(removed[at] ?? "") ? proseEdits(removed[at] ?? "", line) : [];
      return edits.map((edit) => ({ ...edit, path, inside: [], lines: 2 / edits.length }));
    });
  });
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
    .flatMap((excerpt) => {
      const [before, after] = [excerpt.before, excerpt.after].map((side) =>
        readTree(side.map(({ text }) => text).join("\n"), excerpt.lexicon),
      );
      return compareTrees(before ?? [], after ?? []).map(
        (difference): Found => ({ difference, excerpt, rows: rowsIn(difference, excerpt) }),
      );
    });
  const commentsOn = (side: "removed" | "added"): string =>
    squeezed(
      hunks
        .flatMap((hunk) => hunk[side])
        .filter((line) => /^\s*(?:\/[/*]|\{\/\*|#|--|<!--)/.test(line))
        .join(""),
    );
  const comments = { before: commentsOn("removed"), after: commentsOn("added") };
  const isInImport = ({ difference, excerpt }: Found): boolean =>
    excerpt.lexicon.notation === "code" && isImport(difference.trail[0]?.item ?? difference.item);
  const own = withoutMoves(found.filter((each) => !isInImport(each)));
  const sharers = Map.groupBy(
    own.flatMap((each) => each.rows),
    (row) => row,
  );
  const edits = own.flatMap(({ difference, excerpt, rows }) => {
    const commenting = commentingEdit(difference, rows, comments);
    const some = commenting ? [commenting] : editsOf(difference, excerpt.lexicon, role, language);
    const lines = rows.reduce((sum, row) => sum + 1 / (sharers.get(row)?.length ?? 1), 0) / some.length;
    const inside = some.length > 0 && excerpt.lexicon.notation === "code" ? declarationsAround(difference) : [];
    return some.map((edit): EditFact => ({ ...edit, path, inside, lines }));
  });
  const imports = found
    .filter(isInImport)
    .flatMap(({ difference }) => importEdits(difference).map((edit) => ({ ...edit, path, inside: [], lines: 1 })));
  const inComments = lineEdits(file, (line) => isComment(line, language))
    .filter(({ kind }) => kind !== "wording-changed" || sharers.size === 0)
    .map((edit) => ({
      ...edit,
      container: "comment",
      lines: sharers.size > 0 ? 0.1 : edit.lines,
    }));
  return { edits: [...withRenames(edits), ...imports, ...inComments], lines: sharers.size };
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
