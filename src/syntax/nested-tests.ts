import type { Grammar } from "./grammar.ts";
import { unquote } from "./literals.ts";
import type { TestCase } from "./outline.ts";
import type { Source } from "./source.ts";
import type { SyntaxNode } from "./tree.ts";

const MAX_SUITES = 32;

/** Tests that are calls or table rows rather than declarations. `nodes` come outer before inner. */
export function findNestedTests(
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
