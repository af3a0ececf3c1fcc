// Reads the parts of a statement from its tokens: what it names, calls and assigns.
import type { Step } from "./differences.ts";
import { contentOf, type Item, isBody, isGroup, type Node, textAt } from "./tree.ts";

export const ACCESS = /^(?:[?&]?\.|\??->|::|\.\.|!!|!|\?)$/;
const ASSIGNS = /^(?:[-+:|]?=|\?\?=)$/;
const DECLARES =
  /^(?:export|const|let|var|val|final|static|local|my|mut|pub|public|private|protected|internal|readonly|late|override|lateinit)$/;
export const NULL = /^(?:null|nil|None|undefined|NULL|nullptr)$/;
const LOG =
  /^(?:console\.\w+|(?:\w+\.)*_?(?:log(?:ger|ging)?|Log(?:ger)?|LOG(?:GER)?|slog|tracing|Timber|AppLogger)\.\w+|print(?:ln|f|_r)?|eprintln|dbg|fmt\.Print\w*|System\.(?:out|err)\.\w+|var_dump|debugPrint|NSLog|error_log|debug|trace|info|warn)$/;
const ERROR = /(?:Error|Exception|Errorf|errors\.New|^panic|^bail|^anyhow|^Err|^error|^abort|^die|Fatalf?)$/;
const KEYWORD =
  /^(?:if|for|while|switch|catch|return|function|async|await|func|fn|fun|def|when|match|new|throw|raise|in|of|and|or|not|elif|else|typeof|import|from|as|is|case|yield|try|with|do|lambda|assert|defer|go)$/;
/** Members that stand for their owner. */
const TRANSPARENT =
  /^(?:value|current|length|size|count|len|trim|strip|clone|unwrap|get|as_ref|as_str|await|toString|toLowerCase)$/;
const SELF = /^(?:this|self|\$this|super|props|[a-z])$/;

export function isName(node: Node | undefined): boolean {
  return node?.kind === "word" && !KEYWORD.test(node.text);
}

export function isLiteral(nodes: readonly Node[]): boolean {
  const node = nodes.length === 2 && nodes[0]?.key === "-" ? nodes[1] : nodes.length === 1 ? nodes[0] : undefined;
  if (node?.kind === "word") return NULL.test(node.text) || /^(?:true|false)$/i.test(node.text);
  return node?.kind === "number" || node?.kind === "string" || node?.kind === "pattern";
}

/** The names of the access path that ends before `end`: `a.b(x).c` gives a, b, c. */
export function pathBefore(nodes: readonly Node[], end: number): string[] {
  const names: string[] = [];
  let at = end - 1;
  // Type arguments: `useState<T>(…)`.
  if (textAt(nodes, at) === ">" && at > 0)
    at = nodes.findLastIndex((node, index) => index < at && node.key === "<") - 1;
  for (let wantsName = true; at >= 0; at--) {
    const node = nodes[at] as Node;
    if (ACCESS.test(node.key) && node.kind === "mark" && (names.length > 0 || node.key[0] === "!")) wantsName = true;
    else if (
      wantsName &&
      node.kind === "word" &&
      (!KEYWORD.test(node.text) || (at > 0 && ACCESS.test(textAt(nodes, at - 1))))
    ) {
      names.unshift(node.text);
      wantsName = false;
    } else if (!wantsName || !isGroup(node, "(", "[")) break;
  }
  return names;
}

/** An access path as people say it: without `this`, a one-letter receiver or `.value`, and with two names at most. */
export function spoken(path: readonly string[]): string | undefined {
  const names = path.filter((name, at) => !(at === 0 && path.length > 1 && SELF.test(name)));
  while (names.length > 1 && TRANSPARENT.test(names.at(-1) as string)) names.pop();
  const pair = names.slice(-2).join(".").replace(/[$?]/g, "");
  return (pair.length > 26 ? names.at(-1)?.replace("$", "") : pair) || undefined;
}

export function calleeBefore(nodes: readonly Node[], group: number): string | undefined {
  const path = pathBefore(nodes, group);
  const own = path.length > 1 && SELF.test(path[0] as string) ? path.slice(1) : path;
  const isChained = own.length > 2 || (own.length > 1 && nodes[group - 3]?.kind === "group");
  const pair = own.slice(-2).join(".").replaceAll("$", "");
  return (isChained || pair.length > 28 ? own.at(-1) : pair) || undefined;
}

export interface Call {
  callee: string;
  arguments: Item[];
}

/** The calls at the top level of an expression, in order. */
export function callsIn(nodes: readonly Node[]): Call[] {
  return nodes.flatMap((node, at) => {
    const isCall = isGroup(node, "(") && !node.spaced && at > 0;
    const callee = isCall || (isGroup(node, "{") && at === 1) ? calleeBefore(nodes, at) : undefined;
    return callee ? { callee, arguments: node.items } : [];
  });
}

/** The call that a statement consists of. */
export function callOf(nodes: readonly Node[]): Call | undefined {
  const start = /^(?:await|void|defer|go|try|unawaited)$/.test(textAt(nodes, 0)) ? 1 : 0;
  const isPlain = nodes
    .slice(start)
    .every((node, at) =>
      node.kind === "mark" ? /^(?:[<>:]|[.?!:>-]+)$/.test(node.key) : at === 0 || node.kind === "group" || !node.spaced,
    );
  return isPlain && isName(nodes[start]) ? callsIn(nodes)[0] : undefined;
}

export function isLog(callee: string | undefined): boolean {
  return callee !== undefined && LOG.test(callee);
}

export function isErrorName(name: string | undefined): boolean {
  return name !== undefined && ERROR.test(name);
}

export interface Binding {
  name: string;
  value: Node[];
  /** Where the value starts in the item. */
  at: number;
  /** `key: value`, as against an assignment. */
  isProperty: boolean;
  declares: boolean;
}

/** `name = value`, `const name: Type = value`, `name: value` or `'name' => value`. */
export function bindingOf({ nodes }: Item): Binding | undefined {
  const [first] = nodes;
  if (!first || KEYWORD.test(first.key)) return undefined;
  if (first.key === "#" && textAt(nodes, 1) === "define" && nodes[3]?.spaced)
    return { name: textAt(nodes, 2), value: nodes.slice(3), at: 3, isProperty: false, declares: true };
  const equals = nodes.findIndex((node) => node.kind === "mark" && ASSIGNS.test(node.key));
  const mark = nodes[1]?.key;
  const isKey = first.kind === "string" || first.kind === "word";
  if (
    isKey &&
    ((mark === ":" && (equals < 0 || first.kind === "string")) || (mark === "=>" && first.kind === "string"))
  ) {
    return { name: contentOf(first), value: nodes.slice(2), at: 2, isProperty: true, declares: false };
  }
  if (equals < 1) return undefined;
  const colon = nodes.findIndex((node) => node.key === ":");
  const end = colon > 0 && colon < equals ? colon : equals;
  const index = isGroup(nodes[end - 1], "[") ? nodes[end - 1]?.items[0]?.nodes[0] : undefined;
  const left = textAt(nodes, end - 2) === "," ? pathBefore(nodes, end - 2) : pathBefore(nodes, end);
  const name =
    index?.kind === "string" ? contentOf(index) : (spoken(left) ?? (index && isName(index) ? index.text : undefined));
  const declares = DECLARES.test(first.key) || textAt(nodes, equals) === ":=" || (isName(first) && isName(nodes[1]));
  return name ? { name, value: nodes.slice(equals + 1), at: equals + 1, isProperty: false, declares } : undefined;
}

export function splitOn(nodes: readonly Node[], separator: RegExp): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes) {
    if (node.kind !== "string" && separator.test(node.key)) parts.push([]);
    else parts.at(-1)?.push(node);
  }
  return parts;
}

export function withoutBrackets(nodes: readonly Node[]): readonly Node[] {
  const [only] = nodes;
  return nodes.length === 1 && isGroup(only, "(") && only?.items.length === 1
    ? withoutBrackets(only.items[0]?.nodes ?? [])
    : nodes;
}

/** What the value at the end of a trail is called: its variable or key, or else the call that it is given to. */
export function holderOf(trail: readonly Step[]): { name: string; isCall: boolean } | undefined {
  for (const { item, at } of trail.slice(-3).reverse()) {
    const node = item.nodes[at] as Node;
    if (node.kind === "element") return { name: node.text, isCall: false };
    const isFunction = /^(?:=>|->)$/.test(textAt(item.nodes, at - 1)) || isGroup(item.nodes[at - 1], "(");
    if (isBody(node) && (isFunction || KEYWORD.test(textAt(item.nodes, 0))) && textAt(item.nodes, 0) !== "return")
      return undefined;
    const binding = bindingOf(item);
    const callee =
      at > 0 && (isGroup(node, "(") || (isGroup(node, "{") && !binding)) ? calleeBefore(item.nodes, at) : undefined;
    const isCollection =
      /^(?:Set|Map|\w*[lL]ist[oO]f|\w*(?:set|map|array)Of|array|vec|frozenset|set|tuple|dict|\w+\.(?:of|asList|freeze))$/i.test(
        callee ?? "",
      );
    if (callee && !isCollection) return { name: callee, isCall: true };
    if (binding) return { name: binding.name, isCall: false };
  }
  return undefined;
}
