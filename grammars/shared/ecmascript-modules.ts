import type { Language } from "../../src/syntax/language.ts";
import { unquote } from "../../src/syntax/literals.ts";
import type { Import } from "../../src/syntax/outline.ts";
import type { SyntaxNode } from "../../src/syntax/tree.ts";
import { childOfType, childrenOfType } from "./nodes.ts";

/** The names that a parameter or variable binds. `{ a, b: c }` gives `a` and `b`, which is what a caller writes. */
export function namesIn(pattern: SyntaxNode | undefined, depth: number = 0): SyntaxNode[] {
  if (!pattern || depth > 8) return [];
  if (pattern.type.includes("identifier")) return [pattern];
  const isList = ["object_pattern", "array_pattern", "rest_pattern"].includes(pattern.type);
  const inner = isList
    ? pattern.children()
    : [pattern.field("pattern") ?? pattern.field("left") ?? pattern.field("key")];
  return inner.flatMap((node) => namesIn(node, depth + 1));
}

/** For `module.exports = value` the name is absent; `exports.name = value` has one. */
export function commonJsExport(statement: SyntaxNode): { name?: SyntaxNode; value?: SyntaxNode } | undefined {
  const target = /^(?:module\.)?exports(\.[\w$]+)?\s*=/.exec(statement.text);
  const assignment = target && childOfType(statement, "assignment_expression");
  if (!assignment) return undefined;
  return {
    name: target[1] ? assignment.field("left")?.field("property") : undefined,
    value: assignment.field("right"),
  };
}

function specifierNames(clause: SyntaxNode): string[] {
  if (clause.type === "identifier") return [clause.text];
  if (clause.type.endsWith("_specifier")) return [unquote(clause.field("name")?.text ?? "")];
  const isList = /^(?:import_clause|export_clause|named_imports|namespace_\w+)$/.test(clause.type);
  return isList ? clause.children().flatMap(specifierNames) : [];
}

function importFrom(node: SyntaxNode): Omit<Import, "lines"> | undefined {
  const statement = childOfType(node, "import_require_clause") ?? node;
  const source = statement.field("source");
  return source && { module: unquote(source.text), names: statement.children().flatMap(specifierNames) };
}

function required(value: SyntaxNode | undefined, pattern?: SyntaxNode): Omit<Import, "lines">[] {
  const module = value && /^require\(\s*["'`]([^"'`]+)["'`]\s*\)[\w$.]*;?$/.exec(value.text)?.[1];
  return module ? [{ module, names: namesIn(pattern).map((name) => name.text) }] : [];
}

function requiredByVariables(node: SyntaxNode): Omit<Import, "lines">[] {
  return childrenOfType(node, "variable_declarator").flatMap((one) => required(one.field("value"), one.field("name")));
}

export const imports: Language["imports"] = {
  import_statement: importFrom,
  export_statement: importFrom,
  lexical_declaration: requiredByVariables,
  variable_declaration: requiredByVariables,
  expression_statement: (node) => required(node),
};

function exportedBy(item: SyntaxNode): string[] {
  if (item.type === "export_statement") {
    const isList = /^export\s*(?:(?:type\s*)?\{|(?:default|=)\s*[\w$]+;?$)/.test(item.text) && !item.field("source");
    return isList ? item.children().flatMap(specifierNames) : [];
  }
  const value = item.type === "expression_statement" ? commonJsExport(item)?.value : undefined;
  const values = value?.type === "object" ? value.children().map((entry) => entry.field("value") ?? entry) : [value];
  return values.flatMap((node) => (node?.type.endsWith("identifier") ? [node.text] : []));
}

export const exportList: Language["exportList"] = (items) => ({ names: items.flatMap(exportedBy), only: false });
