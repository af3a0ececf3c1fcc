import javascriptWasm from "tree-sitter-javascript/tree-sitter-javascript.wasm" with { type: "file" };
import tsxWasm from "tree-sitter-typescript/tree-sitter-tsx.wasm" with { type: "file" };
import typescriptWasm from "tree-sitter-typescript/tree-sitter-typescript.wasm" with { type: "file" };
import type { Found, FoundTest, Grammar, Group, Layout, Place } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import { unquote } from "../src/syntax/literals.ts";
import type { DeclarationKind, Import } from "../src/syntax/outline.ts";
import type { Span, SyntaxNode } from "../src/syntax/tree.ts";
import {
  bodyOf,
  C_COMMENTS,
  childOfType,
  childrenOfType,
  ENDS_WITH_OPERAND,
  either,
  named,
  QUOTED_STRING,
  SLASH_COMMENT,
  STARRED_DOC,
  typeWithMembers,
} from "./shared.ts";

const REGEX_LITERAL = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\]?)*\/?/y;
const BEFORE_REGEX = /(?:[(,=:[!&|?{;]|=>|\breturn)\s*$/;
const TEMPLATE_TEXT = /\\[\s\S]|`|\$\{/g;
const TEMPLATE_CODE = new RegExp(either(/[{}`]/, SLASH_COMMENT, QUOTED_STRING, /\//), "g");

/** A slash divides unless it stands where a value must. */
function slashEnd(text: string, at: number): number {
  if (!BEFORE_REGEX.test(text.slice(Math.max(0, at - 40), at))) return at + 1;
  REGEX_LITERAL.lastIndex = at;
  return REGEX_LITERAL.test(text) ? REGEX_LITERAL.lastIndex : at + 1;
}

/** Templates nest: `a ${list.map((b) => `c ${b}`)}`. */
function templateEnd(text: string, start: number): number {
  const open = ["`"];
  let at = start + 1;
  while (open.length > 0) {
    const isInText = open.at(-1) === "`";
    const pattern = isInText ? TEMPLATE_TEXT : TEMPLATE_CODE;
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    if (!found) return text.length;
    at = found === "/" ? slashEnd(text, pattern.lastIndex - 1) : pattern.lastIndex;
    if (found === "}" || (found === "`" && isInText)) open.pop();
    else if (found === "`" || found === "{" || found === "${") open.push(found);
  }
  return at;
}

const layout: Layout = {
  itemEnd: ENDS_WITH_OPERAND,
  prefix: /^@[\w.]+(?:\((?:.*[^\w;])?)?$/,
  pinned: /^(?:export (?:type )?\{(?!.*\bfrom ["'])|export (?:default|=) [\w$]+;?$|(?:module\.)?exports\b)/,
  indivisible: /^(?:import\b|export (?:type )?\{|(?:export )?(?:const|let|var) [{[])/,
  irregular: { start: "`/", end: (text, at) => (text[at] === "`" ? templateEnd(text, at) : slashEnd(text, at)) },
};

/** The names that a parameter or variable binds. `{ a, b: c }` gives `a` and `b`, which is what a caller writes. */
function namesIn(pattern: SyntaxNode | undefined, depth: number = 0): SyntaxNode[] {
  if (!pattern || depth > 8) return [];
  if (pattern.type.includes("identifier")) return [pattern];
  const isList = ["object_pattern", "array_pattern", "rest_pattern"].includes(pattern.type);
  const inner = isList
    ? pattern.children()
    : [pattern.field("pattern") ?? pattern.field("left") ?? pattern.field("key")];
  return inner.flatMap((node) => namesIn(node, depth + 1));
}

/** For `module.exports = value` the name is absent; `exports.name = value` has one. */
function commonJsExport(statement: SyntaxNode): { name?: SyntaxNode; value?: SyntaxNode } | undefined {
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

const imports: Grammar["imports"] = {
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

const exportList: Grammar["exportList"] = (items) => ({ names: items.flatMap(exportedBy), only: false });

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

const nestedTests: Grammar["nestedTests"] = {
  start: /(?:[xf]?(?:it|test|describe)|specify|context|suite|Deno)\b/y,
  rules: { call_expression: titledCall },
};

const FUNCTION_VALUES = ["arrow_function", "function_expression", "generator_function"];
const classOf = typeWithMembers("class", true);

function functionOf(node: SyntaxNode): Found {
  const list = node.field("parameters");
  const lone = list ? undefined : node.field("parameter");
  return {
    name: node.field("name"),
    kind: "function",
    signature: [node.field("type_parameters"), ...(lone ? inParentheses(lone) : [list]), node.field("return_type")],
    parameters: (list?.children() ?? [lone]).flatMap((parameter) => namesIn(parameter)).map((name) => name.text),
  };
}

/** `x => x` has the signature of `(x) => x`. */
function inParentheses(node: SyntaxNode): (SyntaxNode | string)[] {
  return ["(", node, ")"];
}

/** A name is what its value is: `const parse = () => {}` is a function. */
function valueNamed(
  name: SyntaxNode | undefined,
  node: SyntaxNode,
  value: SyntaxNode | undefined,
  kind: DeclarationKind,
): Found {
  if (value && FUNCTION_VALUES.includes(value.type)) return { ...functionOf(value), name };
  if (value?.type === "class") return { ...classOf(value), name };
  const type = node.field("type")?.children()[0];
  return { name, kind, signature: [type] };
}

function variables(node: SyntaxNode): Found[] {
  return childrenOfType(node, "variable_declarator").flatMap((declarator) => {
    const pattern = declarator.field("name");
    if (pattern?.type === "identifier") return [valueNamed(pattern, declarator, declarator.field("value"), "constant")];
    return namesIn(pattern).map((name): Found => ({ name, kind: "constant" }));
  });
}

function field(node: SyntaxNode): Found {
  return valueNamed(node.field("name") ?? node.field("property"), node, node.field("value"), "field");
}

function typeAlias(node: SyntaxNode): Found {
  const value = node.field("value");
  const parts = value?.type === "intersection_type" ? value.children() : [value];
  const members = parts.flatMap((part) => (part?.type === "object_type" ? part.children() : []));
  return { ...named("type", "type_parameters")(node), members, open: true };
}

function commonJsDeclaration(node: SyntaxNode): Found | undefined {
  const { name, value } = commonJsExport(node) ?? {};
  // `exports.parse = parse` only publishes what is declared elsewhere.
  if (!value || value.type === "identifier") return undefined;
  return { ...valueNamed(name ?? value.field("name"), node, value, "constant"), public: true };
}

function exportedObject(value: SyntaxNode | undefined): Group | undefined {
  return value?.type === "object" ? { members: value.children(), place: { open: true } } : undefined;
}

function namespace(node: SyntaxNode, place: Place): Group {
  return { members: bodyOf(node), place: { open: place.open || node.type !== "internal_module" } };
}

/** JavaScript is TypeScript without some node types, so one set of rules serves both. */
function rules(): Omit<Grammar, "addon" | "wasm"> {
  return {
    comments: { types: ["comment"], pattern: SLASH_COMMENT, doc: STARRED_DOC },
    strings: { types: ["string", "template_string", "regex"], pattern: QUOTED_STRING },
    layout,
    declarations: {
      function_declaration: functionOf,
      generator_function_declaration: functionOf,
      function_signature: functionOf,
      method_definition: functionOf,
      method_signature: functionOf,
      abstract_method_signature: functionOf,
      class_declaration: classOf,
      abstract_class_declaration: classOf,
      interface_declaration: typeWithMembers("interface", true),
      enum_declaration: typeWithMembers("enum", true),
      type_alias_declaration: typeAlias,
      lexical_declaration: variables,
      variable_declaration: variables,
      field_definition: field,
      public_field_definition: field,
      property_signature: field,
      enum_assignment: named("variant"),
      property_identifier: (name, { owner }) => (owner?.kind === "enum" ? { name, kind: "variant" } : undefined),
      expression_statement: commonJsDeclaration,
      pair: (node) => {
        const value = node.field("value");
        return value?.type === "identifier" ? undefined : valueNamed(node.field("key"), node, value, "constant");
      },
    },
    groups: {
      internal_module: namespace,
      module: namespace,
      ambient_declaration: (node) => ({
        members: childOfType(node, "statement_block")?.children(),
        place: { open: true },
      }),
      export_statement: (node) => exportedObject(node.field("value")),
      expression_statement: (node, place) => {
        const exported = commonJsExport(node);
        if (exported) return exported.name ? undefined : exportedObject(exported.value);
        const unexported = childOfType(node, "internal_module");
        return unexported && { members: bodyOf(unexported), place: { reachable: place.reachable && place.open } };
      },
    },
    imports,
    wrappers: ["export_statement", "ambient_declaration"],
    attributes: ["decorator"],
    isPublic: ({ name, modifiers, place }) =>
      place.owner
        ? !name.startsWith("#") && !/\bprivate\s/.test(modifiers)
        : place.open || /\bexport\s/.test(modifiers),
    exportList,
    nestedTests,
  };
}

/** A comment, or a script. The tag's attributes may hold `>`: `generic="T extends List<U>"`. */
const MARKUP = /<!--[\s\S]*?(?:-->|$)|(?:^\ufeff?|\n)<script\b(?:[^>"']|"[^"]*"?|'[^']*'?)*>?([\s\S]*?)(<\/script>|$)/g;

function scripts(text: string): Span[] {
  return [...text.matchAll(MARKUP)].flatMap(({ 0: whole, 1: code, 2: closing = "", index }) => {
    const end = index + whole.length - closing.length;
    return code ? [{ start: end - code.length, end }] : [];
  });
}

function typescriptGrammar(dialect: "typescript" | "tsx", wasm: string): Grammar {
  return {
    ...rules(),
    addon: () =>
      require(`tree-sitter-typescript/prebuilds/${process.platform}-${process.arch}/tree-sitter-typescript.node`)[
        dialect
      ],
    wasm,
  };
}

export const javascript: Language = {
  name: "javascript",
  extensions: ["js", "jsx", "mjs", "cjs"],
  kind: "program",
  notation: "code",
  tags: true,
  ...C_COMMENTS,
  eitherQuote: true,
  whitespace: "free",
  keywords: `as async await break case catch class const continue default delete do else export extends false
    finally for from function if import in instanceof let new null of return static super switch this
    throw true try typeof undefined var void while yield`,
  definitions: { function: "function", class: "class" },
  optionalSemicolons: true,
  grammar: () => ({
    ...rules(),
    addon: () =>
      require(`tree-sitter-javascript/prebuilds/${process.platform}-${process.arch}/tree-sitter-javascript.node`),
    wasm: javascriptWasm,
  }),
};

export const typescript: Language = {
  ...javascript,
  name: "typescript",
  extensions: ["ts", "mts", "cts"],
  keywords: `${javascript.keywords} abstract declare enum implements infer interface is keyof namespace private
    protected public readonly satisfies type`,
  definitions: { ...javascript.definitions, interface: "interface", type: "type", enum: "enum" },
  grammar: () => typescriptGrammar("typescript", typescriptWasm),
};

export const tsx: Language = {
  ...typescript,
  name: "tsx",
  extensions: ["tsx"],
  grammar: () => typescriptGrammar("tsx", tsxWasm),
};

/** A Vue or Svelte file. Its scripts are parsed; its markup and styles give only tokens. */
export const component: Language = {
  ...typescript,
  name: "component",
  extensions: ["vue", "svelte"],
  notation: "markup",
  grammar: () => ({ ...typescriptGrammar("typescript", typescriptWasm), layout: undefined, scripts }),
};
