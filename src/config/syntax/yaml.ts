import {
  type Alias,
  Composer,
  type CST,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  type Node,
  Parser,
  type YAMLError,
  type YAMLMap,
} from "yaml";
import { printable } from "../../text/printable.ts";
import {
  DEPTH_LIMIT,
  emptyTable,
  isTable,
  type KeyPath,
  type Parsed,
  SyntaxFault,
  scalarOf,
  type Table,
  tooDeep,
} from "./parsed.ts";

const ALIAS_LIMIT = 1000;
const TOKEN_LIMIT = 100_000;
/** What aliases may add up to, counted as in a file. */
const EXPANDED_LIMIT = 2 * 1024 * 1024;
const QUOTE_ADVICE = "Put quotes around a value that starts with * or !.";

function startOf(node: unknown): number {
  return (isNode(node) && node.range?.[0]) || 0;
}

function keyOf(node: unknown): string | undefined {
  return isScalar(node) ? printable(node.source ?? String(node.value)) : undefined;
}

/** Fed a token at a time, so that a file past a limit is refused before the rest is read. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the current scalar.
    if (parser.stack.length > DEPTH_LIMIT + 2) throw tooDeep(parser.offset);
    if (++count > TOKEN_LIMIT) throw new SyntaxFault(parser.offset, `longer than the limit of ${TOKEN_LIMIT} tokens.`);
  }
  yield* parser.end();
}

/** What usually lies behind a fault on a line like this. */
const ADVICE: readonly [RegExp, string][] = [
  [/^ *\t/, "Indent with spaces, not tabs."],
  [/\u00a0/, "The line has a no-break space; type a plain one."],
  [/^```/, "Remove the Markdown fence."],
  [/[:-] +[*!{[@`%]/, "Put quotes around text that starts with one of * ! { [ @ ` %."],
  [/: .*: /, "Put quotes around text that has a colon in it."],
];

function invalid({ pos: [offset], message }: YAMLError, text: string): SyntaxFault {
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1).split("\n", 1)[0] ?? "";
  const advice = ADVICE.find(([pattern]) => pattern.test(line.slice(0, 500)))?.[1] ?? "";
  const cause = message.charAt(0).toLowerCase() + message.slice(1, 120);
  return new SyntaxFault(offset, `not valid YAML (${cause}). ${advice}`.trimEnd());
}

/** Turns nodes into plain data, with aliases expanded. */
class Expander {
  private readonly anchors = new Map<string, Node>();
  private readonly targets = new Map<Alias, Node>();
  private size = 0;

  dataOf(node: unknown, depth: number): unknown {
    if (!isNode(node)) return null;
    if (isAlias(node)) return this.dataOf(this.targetOf(node), depth);
    this.admit(node);
    if (isScalar(node)) return scalarOf(node.value, node.source ?? "");
    if (depth >= DEPTH_LIMIT) throw tooDeep(startOf(node));
    return isMap(node) ? this.tableOf(node, depth + 1) : node.items.map((item) => this.dataOf(item, depth + 1));
  }

  private admit(node: Exclude<Node, Alias>): void {
    // An unquoted `!docs/**` is a tag on nothing, and the exclusion would be lost.
    if (node.tag?.startsWith("!")) throw new SyntaxFault(startOf(node), `${node.tag} is a YAML tag. ${QUOTE_ADVICE}`);
    if (node.anchor) this.anchors.set(node.anchor, node);
    this.grow(node, isScalar(node) ? (node.source?.length ?? 0) : 0);
  }

  private grow(node: unknown, length: number): void {
    this.size += length + 8;
    if (this.size > EXPANDED_LIMIT) throw new SyntaxFault(startOf(node), "aliases expand past the limit of 2 MB.");
  }

  private targetOf(alias: Alias): Node {
    const target = this.targets.get(alias) ?? this.anchors.get(alias.source);
    if (!target) throw new SyntaxFault(startOf(alias), `*${alias.source} is an alias of nothing. ${QUOTE_ADVICE}`);
    this.targets.set(alias, target);
    if (this.targets.size <= ALIAS_LIMIT) return target;
    throw new SyntaxFault(startOf(alias), `more aliases than the limit of ${ALIAS_LIMIT}.`);
  }

  private tableOf(map: YAMLMap, depth: number): Table {
    const table = emptyTable();
    const written = new Set<string>();
    for (const pair of map.items) {
      const key = keyOf(pair.key);
      if (key === undefined) throw new SyntaxFault(startOf(pair.key), "a key must be text. Quote a value with braces.");
      if (written.has(key)) throw new SyntaxFault(startOf(pair.key), `${key} is given twice. Remove one.`);
      written.add(key);
      this.grow(pair.key, key.length);
      const value = this.dataOf(pair.value, depth);
      if (key !== "<<") table[key] = value;
      else for (const [name, each] of [value].flat().filter(isTable).flatMap(Object.entries)) table[name] ??= each;
    }
    return table;
  }
}

function offsetIn(root: unknown, keyPath: KeyPath): number {
  let [node, offset] = [root, startOf(root)];
  for (const key of keyPath) {
    const pair = isMap(node) ? node.items.find((each) => keyOf(each.key) === key) : undefined;
    const isNamed = (item: unknown): boolean => isMap(item) && keyOf(item.get("name", true)) === key;
    const item = isSeq(node) ? (node.items.find(isNamed) ?? node.items[Number(key)]) : undefined;
    if (!pair && !item) break;
    [node, offset] = pair ? [pair.value, startOf(pair.key)] : [item, startOf(item)];
  }
  return offset;
}

/** By the core schema whatever the file declares, so that `no` and `2024-01-01` stay text. */
export function parse(text: string): Parsed {
  const composer = new Composer({ schema: "core", uniqueKeys: false, resolveKnownTags: false });
  const [document, ...others] = composer.compose(tokensOf(text), true, text.length);
  const [error] = document?.errors ?? [];
  if (error) throw invalid(error, text);
  const extra = others.find(({ contents }) => !isScalar(contents) || contents.value !== null);
  if (extra) throw new SyntaxFault(extra.range[0], "a second YAML document starts here. Remove the --- line.");
  const root = document?.contents;
  return { data: new Expander().dataOf(root, 0), offsetOf: (keyPath) => offsetIn(root, keyPath), warnings: [] };
}
