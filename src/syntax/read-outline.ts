import { findExcerpt } from "./excerpt.ts";
import type { Grammar } from "./grammar.ts";
import { unquote } from "./literals.ts";
import type { LineRange, Outline, TestCase, Token } from "./outline.ts";
import { Source } from "./source.ts";
import type { Parse, Span, SyntaxNode, SyntaxTree } from "./tree.ts";
import { walk } from "./walk.ts";

export function readOutline(grammar: Grammar, parse: Parse, file: string, ranges: readonly LineRange[]): Outline {
  // Kotlin's scanner never returns from an annotation on a last line that has no end.
  const text = file.endsWith("\n") ? file : `${file}\n`;
  const source = new Source(text, ranges);
  const code = grammar.scripts?.(text) ?? [{ start: 0, end: text.length }];
  const needsTree = code.some((span) => source.touches(source.linesOf(span)));
  const tree = needsTree && !grammar.isUnsafe?.(text) ? parseNeeded(grammar, parse, source, code) : undefined;
  if (!tree) {
    const tokens = readTokens(grammar, source, []);
    return { declarations: [], imports: [], tests: [], testRegions: [], tokens, hasErrors: needsTree };
  }
  try {
    const outline = walk(grammar, source, tree.root);
    if (tree.hasErrors && grammar.leaksLocals) {
      const isIndented = (line: number): boolean => /\s/.test(text.charAt(source.startOf(line)));
      outline.declarations = outline.declarations.filter(({ owner, nameLine }) => owner || !isIndented(nameLine));
    }
    const nodes = findInnerNodes(grammar, source, tree.root);
    const tests = [...outline.tests, ...findNestedTests(grammar, source, nodes, outline.tests)];
    tests.sort((a, b) => a.titleLine - b.titleLine);
    return { ...outline, tests, tokens: readTokens(grammar, source, nodes), hasErrors: tree.hasErrors };
  } finally {
    tree.free();
  }
}

/** An excerpt with errors may have been cut in the wrong place, so all the code is parsed then. */
function parseNeeded(grammar: Grammar, parse: Parse, source: Source, code: Span[]): SyntaxTree | undefined {
  const parseSpans = (spans: Span[]): SyntaxTree | undefined =>
    parse(
      source.text,
      spans.map((span) => source.rangeOf(span)),
    );
  const excerpt = findExcerpt(grammar, source);
  if (!excerpt) return parseSpans(code);
  const tree = parseSpans(code.flatMap((span) => clip(excerpt, span)));
  if (!tree?.hasErrors) return tree;
  tree.free();
  return parseSpans(code);
}

function clip(parts: Span[], { start, end }: Span): Span[] {
  const clipped = parts.map((part) => ({ start: Math.max(start, part.start), end: Math.min(end, part.end) }));
  return clipped.filter((part) => part.start < part.end);
}

/** One call into the engine finds all that tokens and nested tests are made from. */
function findInnerNodes(grammar: Grammar, source: Source, root: SyntaxNode): SyntaxNode[] {
  const types = [...grammar.comments.types, ...grammar.strings.types, ...Object.keys(grammar.nestedTests?.rules ?? {})];
  if (grammar.docstringStatement) types.push(grammar.docstringStatement);
  return root.descendants(types, (source.touched[0]?.start ?? 1) - 1, source.touched.at(-1)?.end ?? 0);
}

interface Literal extends Span {
  kind: "comment" | "string";
}

// `>>` stays two tokens, as a formatter may break a line between the ends of two generic types.
const CODE_TOKEN =
  /\n|(\d\w*(?:\.\d\w*)?)|([\w$\u00a1-\u1fff\u2070-\ufefe\uff00-\uffff]+)|[=!]==?|[-=]>|&&|\|\||\?[?.]|::|\+\+|--|\.\.\.|[-+*/%&|^<>:]=|\S/g;

/** The tree says where comments and strings are. What lies between them is split by a regular expression. */
function readTokens(grammar: Grammar, source: Source, nodes: SyntaxNode[]): Token[] {
  const literals = outermostLiterals(grammar, source.text, nodes);
  const tokens: Token[] = [];
  let next = 0;
  for (const range of source.asked) {
    let { start: at, end } = source.spanOf(range);
    for (let literal = literals[next]; literal && literal.start < end; literal = literals[++next]) {
      if (literal.end <= at) continue;
      if (literal.start > at) addCode(tokens, source, at, literal.start);
      addLiteral(tokens, source, literal.kind, Math.max(at, literal.start), Math.min(end, literal.end));
      at = literal.end;
      if (at > end) break;
    }
    if (at < end) addCode(tokens, source, at, end);
  }
  return tokens;
}

function outermostLiterals(grammar: Grammar, text: string, nodes: SyntaxNode[]): Literal[] {
  const literals: Literal[] = [];
  let end = 0;
  for (const node of nodes) {
    const kind = node.start >= end && literalKind(grammar, text, node);
    if (!kind) continue;
    end = node.end;
    literals.push({ kind, start: node.start, end });
  }
  return literals;
}

function literalKind(grammar: Grammar, text: string, node: SyntaxNode): Literal["kind"] | undefined {
  if (grammar.strings.types.includes(node.type)) return "string";
  if (grammar.comments.types.includes(node.type)) return "comment";
  if (node.type !== grammar.docstringStatement || !/^[ru]?["']/i.test(text.slice(node.start, node.start + 2))) return;
  const [only, ...others] = node.children();
  return only && others.length === 0 && grammar.strings.types.includes(only.type) ? "comment" : undefined;
}

function addCode(tokens: Token[], source: Source, start: number, end: number): void {
  const code = source.text.slice(start, end);
  let line = source.lineAt(start);
  for (let match = CODE_TOKEN.exec(code); match; match = CODE_TOKEN.exec(code)) {
    if (match[0] === "\n") line++;
    else tokens.push({ kind: match[1] ? "number" : match[2] ? "word" : "punctuation", text: match[0], line });
  }
}

/** White space counts inside a string, so even an empty line of one is a token. */
function addLiteral(tokens: Token[], source: Source, kind: Literal["kind"], start: number, end: number): void {
  let line = source.lineAt(start);
  for (const part of source.text.slice(start, source.text[end - 1] === "\n" ? end - 1 : end).split("\n")) {
    const text = kind === "comment" ? part.trim() : part.endsWith("\r") ? part.slice(0, -1) : part;
    if (text || kind === "string") tokens.push({ kind, text, line });
    line++;
  }
}

const MAX_SUITES = 32;

/** Tests that are calls or table rows rather than declarations. `nodes` come outer before inner. */
function findNestedTests(
  { nestedTests }: Grammar,
  source: Source,
  nodes: SyntaxNode[],
  testFunctions: TestCase[],
): TestCase[] {
  if (!nestedTests) return [];
  const tests: TestCase[] = [];
  let enclosing: { title: string; start: number; end: number }[] = [];
  for (const candidate of nodes) {
    const rule = nestedTests.rules[candidate.type];
    nestedTests.start.lastIndex = candidate.start;
    if (!rule || !nestedTests.start.test(source.text)) continue;
    for (const { node, form, suite, title: titleNode } of rule(candidate)) {
      const lines = source.linesOf(node);
      const parent = testFunctions.find((test) => test.lines.start <= lines.start && lines.end <= test.lines.end);
      if (!source.touches(lines) || (nestedTests.insideTestFunction && !parent)) continue;
      enclosing = enclosing.filter(({ end }) => end > node.start).slice(-MAX_SUITES);
      const around = enclosing.filter(({ start }) => start <= node.start).map(({ title }) => title);
      const suites = [...(parent ? [...parent.suites, parent.title] : []), ...around, ...(suite ? [suite] : [])];
      const title = unquote(titleNode.text);
      if (form !== "suite") tests.push({ title, form, suites, lines, titleLine: source.lineAt(titleNode.start) });
      enclosing.push({ title, start: node.start, end: node.end });
    }
  }
  return tests;
}
