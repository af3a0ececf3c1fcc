import { findExcerpt } from "./excerpt.ts";
import type { Grammar } from "./grammar.ts";
import { findNestedTests } from "./nested-tests.ts";
import type { LineRange, Outline } from "./outline.ts";
import { Source } from "./source.ts";
import { readTokens } from "./tokens.ts";
import type { Parse, Span, SyntaxNode, SyntaxTree } from "./tree.ts";
import { walk } from "./walk.ts";

export function readOutline(grammar: Grammar, parse: Parse, text: string, ranges: readonly LineRange[]): Outline {
  const source = new Source(text, ranges);
  const code = grammar.scripts?.(text) ?? [{ start: 0, end: text.length }];
  const needsTree = code.some((span) => source.touches(source.linesOf(span)));
  const tree = needsTree ? parseNeeded(grammar, parse, source, code) : undefined;
  if (!tree) {
    const tokens = readTokens(grammar, source, []);
    return { declarations: [], imports: [], tests: [], testRegions: [], tokens, hasErrors: needsTree };
  }
  try {
    const outline = walk(grammar, source, tree.root);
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
  const tree = parseSpans(excerpt);
  if (!tree?.hasErrors) return tree;
  tree.free();
  return parseSpans(code);
}

/** One call into the engine finds all that tokens and nested tests are made from. */
function findInnerNodes(grammar: Grammar, source: Source, root: SyntaxNode): SyntaxNode[] {
  const types = [...grammar.comments.types, ...grammar.strings.types, ...Object.keys(grammar.nestedTests?.rules ?? {})];
  if (grammar.docstringStatement) types.push(grammar.docstringStatement);
  return root.descendants(types, (source.touched[0]?.start ?? 1) - 1, source.touched.at(-1)?.end ?? 0);
}
