// A token tree: statements, brackets, indented blocks and elements. It needs no grammar, and accepts any text.

export interface Node {
  /** `text` is what stands between tags. */
  kind: "word" | "number" | "string" | "pattern" | "mark" | "text" | "group" | "element";
  /** As written. For a group its opening bracket, or `BLOCK`; for an element its tag. */
  text: string;
  /** Equal for nodes that differ only in layout, comments and the kind of quote. */
  key: string;
  /** The first and last line, counted from 0. */
  line: number;
  last: number;
  /** White space stands before it. */
  spaced: boolean;
  /** Of its line, when it is the first there; else -1. */
  indent: number;
  /** The content of a group, or the children of an element. */
  items: Item[];
  attributes?: Item[];
}

/** A statement, an argument, an entry, an attribute or a child. Never empty. */
export interface Item {
  nodes: Node[];
  key: string;
  line: number;
  last: number;
}

/** Opens a group that is set off by indentation alone. */
export const BLOCK = "\n";
export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
export const DEEPEST = 40;
const WIDEST = 1000;

const TRAILING_OPERATOR = /^(?:&&|\|\||\?\?|\?:|[-+/=.?|\\]|=>|:=|\+=|and|or)$/;
const LEADING_OPERATOR = /^(?:&&|\|\||\?\?|\?:|[.?:+|]|\?\.|\.\.|->|=>|and|or)$/;
const HEADED = /^(?:if|for|switch|while|elif|else)$/;
const SEQUEL = /^(?:else|elseif|catch|finally)$/;
const ENDER = /^(?:end|fi|done|esac|then|do|\})$/;

export function keyOf(nodes: readonly { key: string }[], separator = " "): string {
  let key = "";
  for (const node of nodes) key = key === "" ? node.key : key + separator + node.key;
  return key;
}

export function itemOf(nodes: Node[]): Item {
  return { nodes, key: keyOf(nodes), line: nodes[0]?.line ?? 0, last: nodes.at(-1)?.last ?? 0 };
}

export function groupOf(opener: Node, items: Item[], last: number): Node {
  return { ...opener, kind: "group", key: `${opener.text}${keyOf(items, ",")})`, last, items };
}

export function isGroup(node: Node | undefined, ...openers: string[]): boolean {
  return node?.kind === "group" && openers.includes(node.text);
}

export function isBody(node: Node | undefined): boolean {
  return isGroup(node, "{", BLOCK);
}

/** The text of a token; nothing for a group or an element, so that neither passes for a mark or a keyword. */
export function textAt(nodes: readonly Node[], index: number): string {
  const node = nodes.at(index);
  if (node?.kind === "mark") return node.key;
  return node && node.kind !== "group" && node.kind !== "element" ? node.text : "";
}

/** Every node at any depth, outer before inner. */
export function* descendants(nodes: readonly Node[]): Generator<Node> {
  for (const node of nodes) {
    yield node;
    for (const item of node.attributes ? [...node.attributes, ...node.items] : node.items)
      yield* descendants(item.nodes);
  }
}

/** Too deep or too wide to be written by hand, and to be compared in little time. */
export function isUnwieldy(items: readonly Item[], depth = 0): boolean {
  if (depth >= DEEPEST || items.length > WIDEST) return true;
  const isBeyond = (node: Node): boolean =>
    isUnwieldy(node.items, depth + 1) || isUnwieldy(node.attributes ?? [], depth + 1);
  return items.some(({ nodes }) => nodes.length > WIDEST || nodes.some(isBeyond));
}

/** The arguments or entries between round or square brackets. */
export function splitList(nodes: readonly Node[], mayLackCommas = false): Item[] {
  // As in Nix, where each line of a list is an entry.
  if (mayLackCommas && (nodes[0]?.indent ?? -1) >= 0 && !nodes.some(({ key }) => key === ","))
    return splitStatements(nodes, true);
  const items: Item[] = [];
  let current: Node[] = [];
  let generics = 0;
  for (const node of nodes) {
    if (node.key === "<" && !node.spaced) generics++;
    if (node.key === ">" && generics > 0) generics--;
    if (node.key !== "," || generics > 0) current.push(node);
    else if (current.length > 0) {
      items.push(itemOf(current));
      current = [];
    }
  }
  return current.length > 0 ? [...items, itemOf(current)] : items;
}

function continues(current: readonly Node[], next: Node, joinsLines: boolean): boolean {
  const previous = textAt(current, -1);
  if (!joinsLines) return previous === "\\" || (previous === "," && current.at(-1)?.kind === "mark");
  // `String?` and `load()?` end their lines, while the `?` of a choice stands apart.
  if (previous === "?" && !current.at(-1)?.spaced) return next.kind === "mark" && LEADING_OPERATOR.test(next.text);
  if (next.kind === "group") return (next.text === "{" && !isBody(current.at(-1))) || TRAILING_OPERATOR.test(previous);
  return TRAILING_OPERATOR.test(previous) || (next.kind !== "string" && LEADING_OPERATOR.test(next.text));
}

/** The head of a loop or an `if`, or Nix's `with pkgs;`. */
function takesSemicolon(current: readonly Node[]): boolean {
  return (HEADED.test(textAt(current, 0)) && !current.some(isBody)) || textAt(current, -2) === "with";
}

/** Statements, with the deeper lines below each as its block. `joinsLines`: an operator carries a statement on. */
export function splitStatements(nodes: readonly Node[], joinsLines: boolean): Item[] {
  const isOneLine = nodes.every((node) => node.indent < 0);
  let at = 0;
  const block = (indent: number, depth: number): Item[] => {
    const items: Item[] = [];
    let current: Node[] = [];
    const flush = (): void => {
      if (current.length > 1 || (current[0] && !ENDER.test(current[0].key))) items.push(itemOf(current));
      current = [];
    };
    for (let node = nodes[at]; node; node = nodes[at]) {
      if (node.indent >= 0 && !(current.length > 0 && continues(current, node, joinsLines))) {
        if (node.indent < indent && depth > 0) break;
        if (node.indent > indent && current.length > 0 && depth < DEEPEST) {
          const inner = block(node.indent, depth + 1);
          current.push(groupOf({ ...node, text: BLOCK, indent: -1 }, inner, inner.at(-1)?.last ?? node.last));
          flush();
          continue;
        }
        flush();
        if (depth === 0) indent = node.indent;
      }
      at++;
      if (node.key === ";" && !(nodes[at]?.indent === -1 && takesSemicolon(current))) flush();
      else if (node.key === "," && joinsLines && (isOneLine || nodes[at]?.indent !== -1)) flush();
      else {
        if (SEQUEL.test(node.key) && isBody(current.at(-1))) flush();
        if (node.key !== "\\") current.push(node);
        else if (nodes[at]) (nodes[at] as Node).indent = -1;
      }
    }
    flush();
    return items;
  };
  return block(Math.max(0, nodes[0]?.indent ?? 0), 0);
}

/** The inside of a string, or any other token as it is. */
export function contentOf({ kind, text }: Node): string {
  if (kind !== "string") return text;
  const [opening = "", quote = ""] = /^[A-Za-z]{0,2}("""|'''|["'`])/.exec(text) ?? [];
  return text.slice(opening.length, text.endsWith(quote) && text.length > opening.length ? -quote.length : undefined);
}

function written(nodes: readonly Node[], elides: boolean): string {
  let text = "";
  for (const node of nodes) {
    if (node.spaced && node.indent < 0 && text !== "") text += " ";
    else if (node.indent >= 0 && text !== "" && !/^(?:\??\.|->)/.test(node.text)) text += " ";
    const inner = elides ? "" : node.items.map((item) => written(item.nodes, false)).join(", ");
    if (node.kind === "element") text += `<${node.text}>`;
    else if (node.kind !== "group") text += node.text;
    else if (node.text === "(" && (node.spaced || node === nodes[0]) && elides) text += "\0";
    else if (node.text === "(" || !elides) text += `${node.text}${inner}${CLOSERS[node.text] ?? ""}`;
    else text += node.text === "[" && node.key.length < 14 ? written([node], false).trim() : "\0";
  }
  return text;
}

const LONGEST_QUOTE = 34;

/** Code as a subject can quote it: whole, or without the arguments of its calls, or not at all. */
export function quote(nodes: readonly Node[], longest = LONGEST_QUOTE): string | undefined {
  const isShort = nodes.reduce((size, node) => size + node.key.length, 0) < 3 * longest;
  for (const elides of isShort ? [false, true] : [true]) {
    const text = written(nodes, elides).replace(/(?<![\w.$])(?:(?:this|self)\.|\$this->)/g, "");
    if (text !== "" && text.length <= longest && !/[\0\n\t]/.test(text)) return text;
  }
  return undefined;
}
