import { type Convention, type Field, fieldNamed } from "./model.ts";

/** Literal text, or the place of a field. */
export type Part = string | { field: string };

const TOKEN = /\{\{|\}\}|\{([^{}\n]+)\}/g;

/** A brace that belongs to no placeholder is literal text. */
export function parseFormat(format: string): Part[] {
  const parts: Part[] = [];
  let [text, position] = ["", 0];
  for (const { 0: token, 1: field, index } of format.matchAll(TOKEN)) {
    text += format.slice(position, index) + (field === undefined ? token.charAt(0) : "");
    position = index + token.length;
    if (field === undefined) continue;
    parts.push(text, { field });
    text = "";
  }
  return [...parts, text + format.slice(position)].filter((part) => part !== "");
}

/** The format that `parseFormat` reads as these parts. */
export function formatOf(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === "string" ? part.replace(/[{}]/g, "$&$&") : `{${part.field}}`)).join("");
}

/** Literal text, a field, or a group. A group is written only when a field in it is. */
export type Node = string | Field | Node[];

const CLOSERS: ReadonlyMap<string, string> = new Map(
  ["()", "[]", "<>", "{}", '""', "``", "（）", "【】"].map((pair) => [pair.charAt(0), pair.charAt(1)]),
);
/** What ends a word of the header: the `: ` of `{type}: `, or the ` - ` of `{ticket} - `. */
const WORD_END = /^[^\s\w]*\s+(?:[-:|/>–—]+\s+)?|^[^\s\w]+$/;

export function closerOf(character: string): string | undefined {
  return CLOSERS.get(character);
}

export function fieldsIn(node: Node): Field[] {
  return typeof node === "string" ? [] : Array.isArray(node) ? node.flatMap(fieldsIn) : [node];
}

/** Fields and groups, with the literal text before each, and then the text after the last. */
interface Row {
  items: Node[];
  gaps: string[];
}

function rowOf(nodes: readonly Node[]): Row {
  const row: Row = { items: [], gaps: [""] };
  for (const node of nodes) {
    if (typeof node === "string") row.gaps[row.items.length] += node;
    else row.gaps[row.items.push(node)] = "";
  }
  return row;
}

/** The item that the others hang on, as it is the likeliest to be there. */
function anchorOf(items: readonly Node[]): number {
  const having = (test: (field: Field) => unknown): number => items.findIndex((item) => fieldsIn(item).some(test));
  const tests = [
    (field: Field) => field.meaning === "subject",
    (field: Field) => field.required,
    (field: Field) => field.meaning === "type",
  ];
  return tests.map(having).find((position) => position >= 0) ?? 0;
}

/** Splits off the label that ends a gap: `closes #` leads into the next field, `[skip ci]` stands by itself. */
function splitLabel(gap: string, isLeading: boolean): [fixed: string, label: string] {
  const ends = isLeading ? ["] ", ") ", ": "].map((end) => (gap.includes(end) ? gap.lastIndexOf(end) + 2 : 0)) : [];
  const cut = Math.max(gap.lastIndexOf("]") + 1, gap.lastIndexOf(")") + 1, ...ends);
  return [gap.slice(0, cut), gap.slice(cut)];
}

/** Gives each separator to the neighbour that is further from the anchor: `{scope}/{type}/{area}`. */
function hang({ items, gaps }: Row): Node[] {
  const anchor = anchorOf(items);
  const hung = items.flatMap((item, position): Node[] => {
    if (position < anchor) return [[item, gaps[position + 1] ?? ""]];
    if (position === anchor) return [item];
    const [fixed, label] = splitLabel(gaps[position] ?? "", false);
    return [fixed, [label, item]];
  });
  return [gaps[0] ?? "", ...hung, gaps[items.length] ?? ""];
}

/** In `{type} ({scope}): `, the colon is the type's. An emoji needs none. */
function sharesColon(item: Node | undefined, gapAfterNext: string | undefined): boolean {
  if (typeof item !== "object" || Array.isArray(item) || !gapAfterNext?.startsWith(":")) return false;
  return item.meaning === "type" && !item.suffix && /^\w/.test(item.options?.[0]?.value ?? "word");
}

/** Before the subject, fields that touch make up a word, which owns the punctuation after it. */
function arrangeLine({ items, gaps }: Row): Node[] {
  const anchor = anchorOf(items);
  const nodes: Node[] = [];
  let [lead, start] = [gaps[0] ?? "", 0];
  for (let next = 1; next <= anchor; next++) {
    const gap = gaps[next] ?? "";
    const continues = !/[\s:]/.test(gap) || (gap === " " && sharesColon(items[start], gaps[next + 1]));
    if (next < anchor && continues) continue;
    const end = WORD_END.exec(gap)?.[0] ?? gap;
    const [fixed, label] = splitLabel(lead, true);
    nodes.push(fixed, hang({ items: items.slice(start, next), gaps: [label, ...gaps.slice(start + 1, next), end] }));
    [lead, start] = [gap.slice(end.length), next];
  }
  return [...nodes, ...hang({ items: items.slice(anchor), gaps: [lead, ...gaps.slice(anchor + 1)] })];
}

/** Makes a group of each pair of brackets that holds a field. */
function enclose(tokens: readonly Node[]): Node[] {
  const nodes: Node[] = [];
  const open: { closer: string; at: number }[] = [];
  for (const token of tokens) {
    nodes.push(token);
    if (typeof token !== "string") continue;
    const [innermost, closer] = [open.at(-1), closerOf(token)];
    if (innermost?.closer === token) {
      open.pop();
      const row = rowOf(nodes.splice(innermost.at));
      nodes.push(row.items.length > 0 ? hang(row) : row.gaps.join(""));
    } else if (closer) {
      open.push({ closer, at: nodes.length - 1 });
    }
  }
  return nodes;
}

function linesOf(convention: Convention): Node[][] {
  const lines: Node[][] = [[]];
  for (const part of parseFormat(convention.format.replaceAll("\r\n", "\n"))) {
    const tokens = typeof part === "string" ? [...part] : [fieldNamed(convention, part.field) ?? `{${part.field}}`];
    for (const token of tokens) {
      lines.at(-1)?.push(token);
      if (token === "\n") lines.push([]);
    }
  }
  return lines;
}

const layouts = new WeakMap<Convention, Node[]>();

/** The format line by line, with each piece of literal text grouped with the fields that it is punctuation for. */
export function layoutOf(convention: Convention): Node[] {
  const layout =
    layouts.get(convention) ??
    linesOf(convention).map((line) => {
      const row = rowOf(enclose(line));
      return row.items.length > 0 ? arrangeLine(row) : row.gaps.join("");
    });
  layouts.set(convention, layout);
  return layout;
}

/** Whether the message has a place for the field, in the format or among the footers. */
export function isPlaced(convention: Convention, field: Field): boolean {
  return convention.footers.includes(field.name) || fieldsIn(layoutOf(convention)).includes(field);
}
