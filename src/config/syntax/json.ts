import { type Node, type ParseErrorCode, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { printable } from "../../text/printable.ts";
import { DEPTH_LIMIT, emptyTable, type KeyPath, type Parsed, SyntaxFault, scalarOf, tooDeep } from "./parsed.ts";

const LENIENT = { allowTrailingComma: true, allowEmptyContent: true };

function invalid(code: ParseErrorCode, offset: number, text: string): SyntaxFault {
  const cause = /['‘’“”]/.test(text.charAt(offset))
    ? "strings take straight double quotes"
    : printParseErrorCode(code)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
  return new SyntaxFault(offset, `not valid JSON (${cause}).`);
}

/** Stops at the first fault, before a tree is built. */
function checkSyntax(text: string): void {
  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > DEPTH_LIMIT) throw tooDeep(offset);
  };
  const leave = (): void => {
    depth--;
  };
  const onError = (code: ParseErrorCode, offset: number): never => {
    throw invalid(code, offset, text);
  };
  visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError }, LENIENT);
}

function dataOf(node: Node, text: string, warnings: Parsed["warnings"]): unknown {
  const children = node.children ?? [];
  if (node.type === "array") return children.map((child) => dataOf(child, text, warnings));
  if (node.type !== "object") return scalarOf(node.value, text.slice(node.offset, node.offset + node.length));
  const table = emptyTable();
  for (const property of children) {
    const [name, value] = property.children as [Node, Node];
    const key = printable(name.value);
    if (key in table) warnings.push({ offset: name.offset, cause: `${key} is given twice. The last one counts.` });
    table[key] = dataOf(value, text, warnings);
  }
  return table;
}

function offsetIn(root: Node | undefined, keyPath: KeyPath): number {
  let [node, offset] = [root, root?.offset ?? 0];
  for (const key of keyPath) {
    const children = node?.children ?? [];
    const child =
      node?.type === "array" ? children[Number(key)] : children.findLast((each) => each.children?.[0]?.value === key);
    if (!child) break;
    [node, offset] = [child.type === "property" ? child.children?.[1] : child, child.offset];
  }
  return offset;
}

/** JSON as people write it, with comments and trailing commas. */
export function parse(text: string): Parsed {
  checkSyntax(text);
  const root = parseTree(text, [], LENIENT);
  const warnings: Parsed["warnings"] = [];
  return { data: root && dataOf(root, text, warnings), offsetOf: (keyPath) => offsetIn(root, keyPath), warnings };
}
