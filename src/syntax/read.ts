import { findExcerpt } from "./excerpt.ts";
import type { Language } from "./language.ts";
import { findNestedTests } from "./nested-tests.ts";
import type { LineRange, Outline } from "./outline.ts";
import { Source } from "./source.ts";
import { readTokens } from "./tokens.ts";
import type { Parse, Span, SyntaxNode, SyntaxTree } from "./tree.ts";
import { walk } from "./walk.ts";

export function readOutline(language: Language, parse: Parse, text: string, ranges: readonly LineRange[]): Outline {
  const source = new Source(text, ranges);
  const code = language.scripts?.(text) ?? [{ start: 0, end: text.length }];
  const needsTree = code.some((span) => source.touches(source.linesOf(span)));
  const tree = needsTree ? parseNeeded(language, parse, source, code) : undefined;
  if (!tree) {
    const tokens = readTokens(language, source, []);
    return { declarations: [], imports: [], tests: [], testRegions: [], tokens, hasErrors: needsTree };
  }
  try {
    const outline = walk(language, source, tree.root);
    const nodes = findInnerNodes(language, source, tree.root);
    const tests = [...outline.tests, ...findNestedTests(language, source, nodes, outline.tests)];
    tests.sort((a, b) => a.titleLine - b.titleLine);
    return { ...outline, tests, tokens: readTokens(language, source, nodes), hasErrors: tree.hasErrors };
  } finally {
    tree.free();
  }
}

/** An excerpt with errors may have been cut in the wrong place, so all the code is parsed then. */
function parseNeeded(language: Language, parse: Parse, source: Source, code: Span[]): SyntaxTree | undefined {
  const parseSpans = (spans: Span[]): SyntaxTree | undefined =>
    parse(
      source.text,
      spans.map((span) => source.rangeOf(span)),
    );
  const excerpt = findExcerpt(language, source);
  if (!excerpt) return parseSpans(code);
  const tree = parseSpans(excerpt);
  if (!tree?.hasErrors) return tree;
  tree.free();
  return parseSpans(code);
}

/** One call into the engine finds all that tokens and nested tests are made from. */
function findInnerNodes(language: Language, source: Source, root: SyntaxNode): SyntaxNode[] {
  const types = [
    ...language.comments.types,
    ...language.strings.types,
    ...Object.keys(language.nestedTests?.rules ?? {}),
  ];
  if (language.docstringStatement) types.push(language.docstringStatement);
  return root.descendants(types, (source.touched[0]?.start ?? 1) - 1, source.touched.at(-1)?.end ?? 0);
}
