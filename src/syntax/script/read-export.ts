import type { Point } from "web-tree-sitter";
import { languageOf } from "../languages.ts";
import { startEngine } from "../open.ts";
import type { SyntaxNode } from "../tree.ts";
import { Expressions, partsOf, stringOf } from "./expression.ts";
import { COMPUTED, isComputed, type ScriptExport } from "./values.ts";

/** By module, the constants that it exports. */
type KnownModules = ReadonlyMap<string, Record<string, unknown>>;

/** Statements that cannot change a value. */
const INERT = new Set([
  "hash_bang_line",
  "empty_statement",
  "function_declaration",
  "type_alias_declaration",
  "interface_declaration",
  "ambient_declaration",
]);
const CHANGES = ["assignment_expression", "augmented_assignment_expression", "update_expression", "unary_expression"];
const CHANGING_METHOD = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill)$/;
const READING_CALL = /^Object\.(?:keys|values|entries|freeze)$/;
const EXPORT_TARGET = /^(?:module\.exports|exports\.default)$/;
const KEY_DEPTH = 3;
const LAST_ROW = 2 ** 30;

class Module extends Expressions {
  exported: unknown = COMPUTED;

  constructor(private readonly known: KnownModules) {
    super();
    for (const [name, constants] of known) this.constants.set(`require ${name}`, constants);
  }

  /** False for a statement whose effect cannot be told. */
  take(statement: SyntaxNode): boolean {
    const [first] = partsOf(statement);
    switch (statement.type) {
      case "import_statement":
        return this.takeImport(statement);
      case "lexical_declaration":
      case "variable_declaration":
        for (const each of partsOf(statement)) this.bind(each.field("name"), this.valueOf(each.field("value")));
        return true;
      case "export_statement":
        return this.takeExport(statement);
      case "expression_statement":
        if (!EXPORT_TARGET.test(first?.field("left")?.text ?? "")) return first?.type === "string";
        this.exported = this.valueOf(first?.field("right"));
        return true;
      default:
        return INERT.has(statement.type);
    }
  }

  private takeImport(statement: SyntaxNode): boolean {
    const constants = new Map(Object.entries(this.known.get(stringOf(statement.field("source")) ?? "") ?? {}));
    for (const specifier of statement.descendants(["import_specifier"], 0, LAST_ROW)) {
      const name = specifier.field("name")?.text ?? "";
      this.constants.set(specifier.field("alias")?.text ?? name, constants.get(name) ?? COMPUTED);
    }
    return true;
  }

  private takeExport(statement: SyntaxNode): boolean {
    const declaration = statement.field("declaration");
    if (declaration) return this.take(declaration);
    if (statement.field("source")) return false;
    const [part] = partsOf(statement);
    const renamed = partsOf(part).find((specifier) => specifier.field("alias")?.text === "default");
    if (part?.type !== "export_clause" || renamed) this.exported = this.valueOf(renamed?.field("name") ?? part);
    return true;
  }

  private bind(target: SyntaxNode | undefined, value: unknown): void {
    if (target?.type === "identifier") this.constants.set(target.text, value);
    if (target?.type !== "object_pattern") return;
    const members = new Map(isComputed(value) ? [] : Object.entries(value ?? {}));
    for (const { text } of partsOf(target)) this.constants.set(text, members.get(text) ?? COMPUTED);
  }

  /** Whether code anywhere in the file could alter a constant after it was written. */
  mayChangeConstants(root: SyntaxNode): boolean {
    const isOwn = (node: SyntaxNode | undefined): boolean => {
      const name = /^[\w$]+/.exec(node?.text ?? "")?.[0] ?? "";
      return name === "module" || (this.constants.has(name) && !isComputed(this.constants.get(name)));
    };
    const isShared = (node: SyntaxNode): boolean => isOwn(node) && typeof this.valueOf(node) === "object";
    return root.descendants([...CHANGES, "call_expression"], 0, LAST_ROW).some((node) => {
      const [first] = partsOf(node);
      if (node.type === "unary_expression") return node.text.startsWith("delete") && isOwn(first);
      if (node.type !== "call_expression") return isOwn(first) && !EXPORT_TARGET.test(first?.text ?? "");
      if (CHANGING_METHOD.test(first?.field("property")?.text ?? "") && isOwn(first)) return true;
      return !READING_CALL.test(first?.text ?? "") && partsOf(node.field("arguments")).some(isShared);
    });
  }

  *keyOffsets(value: unknown, path: readonly string[] = []): Generator<[string, number]> {
    if (typeof value !== "object" || value === null || path.length === KEY_DEPTH) return;
    for (const [key, offset] of this.offsets.get(value) ?? []) {
      yield [[...path, key].join("."), offset];
      yield* this.keyOffsets((value as Record<string, unknown>)[key], [...path, key]);
    }
  }
}

function linesOf(text: string, keys: Iterable<[string, number]>): ScriptExport["lines"] {
  let [line, at] = [1, 0];
  return [...keys]
    .sort((a, b) => a[1] - b[1])
    .map(([key, offset]) => {
      for (; at < offset; at++) if (text[at] === "\n") line++;
      return [key, line];
    });
}

/** A JavaScript or TypeScript file's default export, as far as its syntax tells. Or the line that does not parse. */
export async function readExport(path: string, text: string, known: KnownModules): Promise<ScriptExport | number> {
  const grammar = languageOf(path)?.grammar?.();
  const parse = grammar && (await startEngine([grammar])).parsers.get(grammar);
  const [startPosition, endPosition] = [0, LAST_ROW].map((row) => ({ row, column: 0 })) as [Point, Point];
  const tree = parse?.(text, [{ startIndex: 0, endIndex: text.length, startPosition, endPosition }]);
  if (!tree) return 1;
  const { root } = tree;
  if (tree.hasErrors)
    return text
      .slice(0, root.descendants(["ERROR"], 0, LAST_ROW)[0]?.start)
      .trimEnd()
      .split("\n").length;
  const module = new Module(known);
  const isPlain = partsOf(root).every((statement) => module.take(statement)) && !module.mayChangeConstants(root);
  const value = isPlain ? module.exported : COMPUTED;
  return { value, lines: linesOf(text, module.keyOffsets(value)) };
}
