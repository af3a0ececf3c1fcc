import type { FoundTest, Language } from "../../src/syntax/language.ts";
import type { SyntaxNode } from "../../src/syntax/tree.ts";

const MODIFIERS =
  "each|for|only|skip|todo|if|skipIf|runIf|concurrent|sequential|serial|parallel|failing|fails|fixme|describe";
/** `it`, `it.skip`, and what makes a test from a table or condition: `it.each([...])`, it.each`...`. */
const CALLEE = new RegExp(
  `^(?:[xf]?(it|test|specify)|Deno\\.(test)|[xf]?describe|context|suite)((?:\\s*\\.(?:${MODIFIERS}))*)(?:$|[(\`<])`,
);

function titledCall(node: SyntaxNode): FoundTest[] {
  const callee = CALLEE.exec(node.field("function")?.text ?? "");
  const list = callee && node.field("arguments");
  if (!callee || list?.type !== "arguments") return [];
  const title = list.children().find((child) => child.type !== "comment");
  if (title?.type !== "string" && title?.type !== "template_string") return [];
  const isTest = (callee[1] ?? callee[2]) !== undefined && !callee[3]?.includes("describe");
  return [{ title, node, form: isTest ? "title" : "suite" }];
}

export const nestedTests: Language["nestedTests"] = {
  start: /(?:[xf]?(?:it|test|describe)|specify|context|suite|Deno)\b/y,
  rules: { call_expression: titledCall },
};
