import type { Found, Grammar, Place } from "./grammar.ts";
import { uncomment, unquote, withoutComments } from "./literals.ts";
import type { Declaration, LineRange, Outline } from "./outline.ts";
import type { Source } from "./source.ts";
import type { Span, SyntaxNode } from "./tree.ts";

type Structure = Omit<Outline, "tokens" | "hasErrors">;

/** A node with the attributes, wrappers and comments that belong to it. */
interface Item extends Span {
  lines: LineRange;
  comments: SyntaxNode[];
  place: Place;
  /** The types around it, outermost first. */
  owners: string[];
  depth: number;
}

type Surroundings = Pick<Item, "place" | "owners" | "depth">;

const MAX_DEPTH = 32;
/** Minified code declares thousands of names in one statement, which is read again for each. */
const MAX_NAMES_PER_STATEMENT = 200;

/** Finds the declarations, imports and test functions on the touched lines. */
export function walk(grammar: Grammar, source: Source, root: SyntaxNode): Structure {
  const items = root.children();
  const walker = new Walker(grammar, source, items);
  walker.visitAll(items, { place: { reachable: true, open: false }, owners: [], depth: 0 });
  return walker.structure;
}

class Walker {
  readonly structure: Structure = { declarations: [], imports: [], tests: [], testRegions: [] };
  private readonly exported: { names: Set<string>; only: boolean };

  constructor(
    private readonly grammar: Grammar,
    private readonly source: Source,
    items: SyntaxNode[],
  ) {
    const list = grammar.exportList?.(items);
    this.exported = { names: new Set(list?.names), only: list?.only ?? false };
  }

  visitAll(nodes: SyntaxNode[], surroundings: Surroundings): void {
    if (surroundings.depth > MAX_DEPTH) return;
    let leading: SyntaxNode[] = [];
    let { place } = surroundings;
    for (const node of nodes) {
      const open = this.grammar.sections?.[node.type]?.(node);
      if (open !== undefined) place = { ...place, open };
      if (this.isComment(node) || this.grammar.attributes?.includes(node.type) || this.grammar.isAttribute?.(node)) {
        leading.push(node);
        continue;
      }
      const start = (leading.find((other) => !this.isComment(other)) ?? node).start;
      const comments = this.commentsAbove(leading, start);
      leading = [];
      const lines = this.source.linesOf({ start, end: node.end });
      const first = this.source.lineAt(Math.min(start, comments[0]?.start ?? start));
      if (!this.source.touches({ start: first, end: lines.end })) continue;
      if (start < node.start) this.noteTestRegion(this.modifiers(start, node.start), lines);
      this.visit(node, { ...surroundings, place, start, end: node.end, lines, comments });
    }
  }

  private visit(node: SyntaxNode, item: Item): void {
    const { imports, groups, declarations, wrappers } = this.grammar;
    const imported = listOf(imports[node.type]?.(node, item.place));
    for (const one of imported) this.structure.imports.push({ ...one, lines: item.lines });
    if (imported.length > 0 || item.depth > MAX_DEPTH) return;

    const depth = item.depth + 1;
    if (node.type === "ERROR") this.visitAll(node.children(), { ...item, depth });
    const declared = listOf(declarations[node.type]?.(node, item.place));
    for (const found of declared.slice(0, MAX_NAMES_PER_STATEMENT)) this.declare(found, item);
    for (const { members, place } of listOf(groups?.[node.type]?.(node, item.place))) {
      this.visitAll(members ?? [], { place: { ...item.place, ...place }, owners: item.owners, depth });
    }
    if (wrappers?.includes(node.type)) for (const inner of node.children()) this.visit(inner, { ...item, depth });
  }

  private declare(found: Found, item: Item): void {
    if (!found.name?.text) return;
    const name = unquote(found.name.text);
    const modifiers = this.modifiers(item.start, found.name.start);
    const owner = found.owner ?? item.place.owner?.name;
    const doc = found.docstring ? readDocstring(found.docstring) : this.readDoc(item.comments);
    const declaration: Declaration = {
      name,
      kind: owner && found.kind === "function" ? "method" : found.kind,
      ...(owner ? { owner } : {}),
      public: item.place.reachable && (found.public ?? this.isPublic(name, modifiers, item.place)),
      lines: item.lines,
      nameLine: this.source.lineAt(found.name.start),
      signature: this.readSignature(found.signature ?? []),
      parameters: found.parameters?.filter((parameter): parameter is string => Boolean(parameter)) ?? [],
      doc,
      deprecated: isDeprecated(modifiers, doc),
    };
    this.structure.declarations.push(declaration);
    if (found.kind === "function" && this.grammar.isTest?.(declaration, modifiers, item.place)) {
      const { lines, nameLine } = declaration;
      this.structure.tests.push({ title: name, form: "function", suites: item.owners, lines, titleLine: nameLine });
    }
    if (!found.members) return;
    const place = { owner: { name, kind: found.kind }, reachable: declaration.public, open: found.open ?? false };
    this.visitAll(found.members, { place, owners: [...item.owners, name], depth: item.depth + 1 });
  }

  private isPublic(name: string, modifiers: string, place: Place): boolean {
    if (!place.owner && this.exported.names.has(name)) return true;
    return Boolean(place.owner || !this.exported.only) && this.grammar.isPublic({ name, modifiers, place });
  }

  private isComment(node: SyntaxNode): boolean {
    return this.grammar.comments.types.includes(node.type);
  }

  /** The comments that stand on their own lines right above `start`, or among its attributes. */
  private commentsAbove(leading: SyntaxNode[], start: number): SyntaxNode[] {
    const comments: SyntaxNode[] = [];
    let top = start;
    for (const comment of leading.filter((node) => this.isComment(node)).reverse()) {
      const lines = this.source.linesOf(comment);
      const before = this.source.text.slice(this.source.startOf(lines.start), comment.start);
      if (comment.start < top && (lines.end + 1 < this.source.lineAt(top) || /\S/.test(before))) break;
      comments.push(comment);
      top = Math.min(top, comment.start);
    }
    return comments.reverse();
  }

  private readDoc(comments: SyntaxNode[]): string {
    const texts = comments.map((comment) => comment.text).filter((text) => this.grammar.comments.doc.test(text));
    return texts.map(uncomment).join("\n").trim();
  }

  private modifiers(start: number, end: number): string {
    return withoutComments(this.grammar, this.source.text.slice(start, end), "drop");
  }

  /** A comma before a closing bracket goes too, since formatters add and remove it. */
  private readSignature(parts: NonNullable<Found["signature"]>): string {
    const texts = parts.map((part) => (typeof part === "string" ? part : (part?.text ?? "")));
    const code = texts.map((text) => withoutComments(this.grammar, text)).join("");
    return code.replace(/\s+/g, "").replace(/[,;](?=[)\]}>])/g, "");
  }

  private noteTestRegion(attributes: string, lines: LineRange): void {
    const { testRegions } = this.structure;
    const isInsideLast = lines.end <= (testRegions.at(-1)?.end ?? 0);
    if (!isInsideLast && this.grammar.testRegion?.test(attributes)) testRegions.push(lines);
  }
}

function listOf<T>(result: T | T[] | undefined): T[] {
  return Array.isArray(result) ? result : result ? [result] : [];
}

function readDocstring(node: SyntaxNode): string {
  const lines = unquote(node.text).split("\n");
  return lines
    .map((line) => line.trim())
    .join("\n")
    .trim();
}

function isDeprecated(modifiers: string, doc: string): boolean {
  const attribute =
    /[@[](?:\w+\.)*\\?(?:deprecated|obsolete)\b|,\s*(?:deprecated|obsolete)\(|@available\([^)]*\bdeprecated\b/i;
  return attribute.test(modifiers) || (doc !== "" && /@deprecated\b|^(?:\.\. )?deprecated:/im.test(doc));
}
