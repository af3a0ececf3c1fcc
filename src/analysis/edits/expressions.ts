// Reads the parts of a statement from its tokens: what it names, calls, assigns, tests and does.
import type { Step } from "./differences.ts";
import type { Action, Condition } from "./edit.ts";
import { contentOf, descendants, type Item, isBody, isGroup, type Node, quote, textAt } from "./tree.ts";

const ACCESS = /^(?:\??\.|\??->|::|\.\.|!!|!|\?)$/;
const ASSIGNS = /^(?:[-+:|]?=|\?\?=)$/;
const DECLARES =
  /^(?:export|const|let|var|val|final|static|local|my|mut|pub|public|private|protected|internal|readonly|late|override|lateinit)$/;
const NULL = /^(?:null|nil|None|undefined|NULL|nullptr)$/;
const LOG =
  /^(?:console\.\w+|(?:\w+\.)*_?(?:log(?:ger|ging)?|Log(?:ger)?|LOG(?:GER)?|slog|tracing|Timber|AppLogger)\.\w+|print(?:ln|f|_r)?|eprintln|dbg|fmt\.Print\w*|System\.(?:out|err)\.\w+|var_dump|debugPrint|NSLog|error_log|debug|trace|info|warn)$/;
const ERROR = /(?:Error|Exception|Errorf|errors\.New|^panic|^bail|^anyhow|^Err|^error|^abort|^die|Fatalf?)$/;
const KEYWORD =
  /^(?:if|for|while|switch|catch|return|function|async|await|func|fn|fun|def|when|match|new|throw|raise|in|of|and|or|not|elif|else|typeof|import|from|as|is|case|yield|try|with|do|lambda|assert|defer|go)$/;
/** Members that stand for their owner. */
const TRANSPARENT =
  /^(?:value|current|length|size|count|len|trim|strip|clone|unwrap|get|as_ref|as_str|toString|toLowerCase)$/;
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
  const pair = names.slice(-2).join(".").replaceAll("$", "");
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
  const equals = nodes.findIndex((node) => node.kind === "mark" && ASSIGNS.test(node.key));
  const mark = textAt(nodes, 1);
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

export const LOGICAL = /^(?:&&|\|\||and|or)$/;

export function withoutBrackets(nodes: readonly Node[]): readonly Node[] {
  const [only] = nodes;
  return nodes.length === 1 && isGroup(only, "(") && only?.items.length === 1
    ? withoutBrackets(only.items[0]?.nodes ?? [])
    : nodes;
}

function subjectOf(nodes: readonly Node[]): string | undefined {
  const inner = withoutBrackets(nodes.filter((node) => !/^(?:typeof|\*|&|await|let|mut)$/.test(node.key)));
  const last = inner.at(-1);
  const [argument] = last?.items ?? [];
  const isKeyed = argument?.nodes.length === 1 && argument.nodes[0]?.kind === "string";
  if (isKeyed && argument.key.length < 24) return contentOf(argument.nodes[0] as Node) || undefined;
  if (
    argument &&
    inner.length === 2 &&
    /^(?:len|count|strlen|trim|bool|Boolean|String|toValue|unref)$/.test(textAt(inner, 0))
  ) {
    return subjectOf(argument.nodes);
  }
  return inner.some((node) => node.kind === "mark" && !ACCESS.test(node.key))
    ? undefined
    : spoken(pathBefore(inner, inner.length));
}

function isSize(nodes: readonly Node[]): boolean {
  return nodes.some((node) => /^(?:length|size|len|count|strlen|Len|Count)$/.test(node.key));
}

function comparison(left: Node[], operator: string, right: Node[]): Condition | undefined {
  if (isLiteral(left) && !isLiteral(right) && /^[=!]=/.test(operator)) return comparison(right, operator, left);
  const subject = subjectOf(left);
  const operand = right.length === 1 ? contentOf(right[0] as Node) : (subjectOf(right) ?? quote(right, 20));
  if (subject === undefined || operand === undefined) return undefined;
  const negated = /^(?:!=|~=|is not|not in|!is)/.test(operator);
  if (operator.endsWith("in")) return { subject: operand, test: "contains", negated, operand: subject };
  if (/^[<>]/.test(operator)) {
    const isEmptiness = isSize(left) && /^(?:> 0|>= 1|< 1|<= 0)$/.test(`${operator} ${operand}`);
    return isEmptiness
      ? { subject, test: "empty", negated: operator.startsWith(">") }
      : {
          subject: isSize(left) ? `${subject} length` : subject,
          test: "compares",
          negated: false,
          operand: `${operator} ${operand}`,
        };
  }
  if (NULL.test(operand)) {
    return /^(?:e|err|error)$|Err$/.test(subject)
      ? { subject, test: "error", negated: !negated }
      : { subject, test: "null", negated, operand };
  }
  if (operand === "" || (operand === "0" && isSize(left))) return { subject, test: "empty", negated };
  if (/^(?:true|false)$/i.test(operand)) return { subject, test: "holds", negated: negated !== /^f/i.test(operand) };
  return { subject, test: "equals", negated, operand: /^[\w./@-]+$/.test(operand) ? operand : `"${operand}"` };
}

const PREDICATES: readonly [name: RegExp, test: Condition["test"], negated: boolean][] = [
  [/^(?:is_?(?:empty|blank)|isNullOr\w+|empty|IsZero)$/i, "empty", false],
  [/^(?:isNot(?:Empty|Blank)|any)$/, "empty", true],
  [/^(?:is_?(?:none|null|nil|nullish|undefined))$/i, "null", false],
  [/^(?:is_some|isset|isDefined|isPresent|isNotNull|nonNull)$/, "null", true],
  [/^(?:is_err)$/, "error", false],
  [/^(?:includes|contains|has|contains_?key|hasOwn|hasattr|str_contains)$/i, "contains", false],
  [/^(?:starts_?with|HasPrefix|str_starts_with)$/i, "starts", false],
  [/^(?:ends_?with|HasSuffix|str_ends_with)$/i, "ends", false],
  [/^(?:isinstance|equals|Is|EqualFold)$/, "equals", false],
];

function predicate(nodes: readonly Node[]): Condition | undefined {
  const called = isGroup(nodes.at(-1), "(") ? nodes.at(-1)?.items : undefined;
  const path = pathBefore(nodes, nodes.length - Number(called !== undefined));
  const name = path.at(-1);
  if (name === undefined) return undefined;
  const given = (called ?? []).map((item) => (isLiteral(item.nodes) ? quote(item.nodes, 20) : subjectOf(item.nodes)));
  const isPackage =
    path.length < 2 || /^(?:strings|slices|bytes|errors|Object|Objects|Array|StringUtils)$/.test(path[0] as string);
  const [subject, operand] = isPackage ? given : [spoken(path.slice(0, -1)), given[0]];
  const [, test, negated = false] = PREDICATES.find(([pattern]) => pattern.test(name)) ?? [];
  const isBinary = test !== "empty" && test !== "null" && test !== "error";
  if (test)
    return subject && (operand || !isBinary)
      ? { subject, test, negated, operand: isBinary ? operand : undefined }
      : undefined;
  if (/^(?:length|size)$/.test(name) && subject) return { subject, test: "empty", negated: true };
  if (
    /^(?:is|has|can|should|was|needs|supports)[A-Z_]|^(?:Is|Has)[A-Z]|^exists$/.test(name) &&
    called?.length === 1 &&
    given[0]
  ) {
    return { subject: `${given[0].replaceAll(/["']/g, "").split(".").at(-1)}.${name}`, test: "holds", negated: false };
  }
  const whole = subjectOf(nodes);
  if (whole && /^(?:err|error)$/.test(whole)) return { subject: whole, test: "error", negated: false };
  return whole
    ? { subject: whole, test: called?.length && whole.endsWith(name) ? "passes" : "holds", negated: false }
    : undefined;
}

/** One clause, without "and" or "or". */
export function readClause(written: readonly Node[]): Condition | undefined {
  const nodes = withoutBrackets(written);
  if (nodes.length === 0 || nodes.some((node) => LOGICAL.test(node.key))) return undefined;
  // `if let Some(x) = y`, and Swift's `guard let x = y`.
  const equals = textAt(nodes, 0) === "let" ? nodes.findIndex((node) => node.key === "=") : -1;
  if (equals > 0) {
    const subject = subjectOf(nodes.slice(equals + 1));
    const isError = /^(?:Err|Ok)$/.test(textAt(nodes, 1));
    return subject ? { subject, test: isError ? "error" : "null", negated: textAt(nodes, 1) !== "Err" } : undefined;
  }
  const at = nodes.findIndex(
    (node) => /^(?:[=!]==?|~=|is|in|instanceof)$/.test(node.key) || (/^[<>]=?$/.test(node.key) && node.spaced),
  );
  if (at > 0) {
    const [isNot, notIn] = [textAt(nodes, at + 1) === "not", textAt(nodes, at - 1) === "not"];
    const operator = isNot ? "is not" : notIn ? "not in" : textAt(nodes, at);
    return comparison(nodes.slice(0, at - Number(notIn)), operator, nodes.slice(at + 1 + Number(isNot)));
  }
  if (!/^(?:!|not)$/.test(textAt(nodes, 0))) return predicate(textAt(nodes, 0) === "!!" ? nodes.slice(1) : nodes);
  const inner = readClause(nodes.slice(1));
  return inner && { ...inner, negated: !inner.negated };
}

/** The clause of a condition that says most: the last that is more than a check that a value is there. */
export function readCondition(nodes: readonly Node[]): Condition | undefined {
  const clauses = splitOn(withoutBrackets(nodes), LOGICAL).flatMap((clause) => readClause(clause) ?? []);
  return clauses.findLast(({ test, negated }) => !(test === "null" && negated)) ?? clauses.at(-1);
}

export interface Conditional {
  condition: Node[];
  body: Item[];
  /** `unless`, and Swift's `guard`. */
  isNegated: boolean;
  isLoop: boolean;
}

/** An `if` in any of its forms, or a loop with a condition. */
export function conditionalOf(item: Item): Conditional | undefined {
  const nodes = textAt(item.nodes, 0) === "else" ? item.nodes.slice(1) : item.nodes;
  const at = nodes.findIndex((node) => /^(?:if|elif|elsif|elseif|unless|guard|while)$/.test(node.key));
  const keyword = textAt(nodes, at);
  const [isNegated, isLoop] = [keyword === "unless" || keyword === "guard", keyword === "while"];
  if (at > 0 && /^(?:return|raise|next|break)$/.test(textAt(nodes, 0)) && !nodes.some((node) => node.key === "else")) {
    return { condition: nodes.slice(at + 1), body: [{ ...item, nodes: nodes.slice(0, at) }], isNegated, isLoop };
  }
  if (at !== 0) return undefined;
  const isBracketed =
    isGroup(nodes[1], "(") && (nodes[2]?.kind !== "mark" || nodes[2].key === ":") && !LOGICAL.test(textAt(nodes, 2));
  const end = isBracketed
    ? 2
    : nodes.findIndex((node, index) => index > 1 && (isBody(node) || /^(?::|then|else)$/.test(node.key)));
  const rest = (end < 0 ? [] : nodes.slice(end)).filter(
    (node, index) => index > 0 || !/^(?::|then|else)$/.test(node.key),
  );
  const head = nodes.slice(1, end < 0 ? undefined : end);
  // Go's `if v, ok := m[k]; !ok` tests what follows the semicolon.
  const condition = [...withoutBrackets(splitOn(head, /^;$/).findLast((part) => part.length > 0) ?? [])];
  const body = isBody(rest[0]) ? (rest[0] as Node).items : rest.length > 0 ? [{ ...item, nodes: rest }] : [];
  return { condition, body, isNegated, isLoop };
}

const STATUS_NAMES: Readonly<Record<string, string>> = {
  badrequest: "400",
  unauthorized: "401",
  forbidden: "403",
  notfound: "404",
  conflict: "409",
  toomanyrequests: "429",
};

function statusIn(nodes: readonly Node[]): string | undefined {
  for (const { kind, text } of descendants(nodes)) {
    if (kind === "number" && /^[45][0-2]\d$/.test(text) && nodes.length > 2) return text;
    const name = kind === "word" ? /^(?:Status|HTTP_\d+_)(\w+)$/.exec(text)?.[1] : undefined;
    const status = name && STATUS_NAMES[name.toLowerCase().replaceAll("_", "")];
    if (status) return status;
  }
  return undefined;
}

function exitOf({ nodes }: Item): Action | undefined {
  const [keyword, value] = [textAt(nodes, 0), nodes.slice(1)];
  if (keyword === "continue" || keyword === "next") return { verb: "skip" };
  if (keyword === "break") return { verb: "stop" };
  const callee = callsIn(nodes)[0]?.callee;
  if (/(?:^|\.)(?:exit|Exit)$/.test(callee ?? keyword)) return { verb: "exit" };
  if (
    keyword === "throw" ||
    keyword === "raise" ||
    (keyword !== "return" && /^(?:panic|bail|abort|die)$/.test(callee ?? ""))
  ) {
    const isNamed = callee !== undefined && /^[A-Z]\w+(?:Error|Exception)$/.test(callee);
    return { verb: keyword === "raise" ? "raise" : "throw", object: statusIn(nodes) ?? (isNamed ? callee : undefined) };
  }
  if (keyword !== "return") return undefined;
  const isError =
    value.some((node) => node.key === "err" || isErrorName(node.text) || /^Err[A-Z]/.test(node.text)) ||
    isErrorName(callee);
  return {
    verb: "return",
    object: statusIn(nodes) ?? (isError ? "an error" : value.some(isBody) ? undefined : quote(value, 18)),
  };
}

export function isExit(action: Action | undefined): boolean {
  return action !== undefined && /^(?:return|throw|raise|skip|stop|exit)$/.test(action.verb);
}

/** How a block leaves; else its last call, or the last thing that it sets. */
export function actionOf(body: readonly Item[]): Action | undefined {
  const last = body.at(-1);
  const exit = last && exitOf(last);
  const status = exit?.verb === "return" && !exit.object ? statusIn(body.flatMap(({ nodes }) => nodes)) : undefined;
  if (exit) return status ? { verb: "return", object: status } : exit;
  const actions = body.flatMap((item): Action | [] => {
    const [callee, binding] = [callOf(item.nodes)?.callee, bindingOf(item)];
    if (item.nodes[0]?.kind === "element") return { verb: "show", object: item.nodes[0].text };
    if (callee)
      return isLog(callee) ? (/warn/i.test(callee) ? { verb: "warn" } : []) : { verb: "call", object: callee };
    if (binding?.declares)
      return (
        callsIn(binding.value)
          .slice(0, 1)
          .map(({ callee }): Action => ({ verb: "call", object: callee }))[0] ?? []
      );
    return binding ? { verb: "set", object: binding.name } : [];
  });
  return actions.findLast(({ verb }) => verb !== "warn") ?? actions[0];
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
