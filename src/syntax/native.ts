import type { Point, Range } from "web-tree-sitter";
import type { Grammar } from "./grammar.ts";
import { PARSE_LIMIT_MS, type Parse, type SyntaxNode } from "./tree.ts";

// The addon is driven directly. Its JavaScript wrapper loads `node:util`, and keeps a BigInt and a weak reference
// for every node. The addon takes a node from `nodeTransferArray`, and leaves there the nodes that it returns.

interface Binding {
  Parser: new () => {
    setLanguage(language: unknown): void;
    setTimeoutMicros(limit: number): void;
    reset(): void;
    parse(read: (offset: number) => string, old: null, bufferSize: number, parts: Range[]): Tree | null;
  };
  NodeMethods: {
    endIndex(tree: Tree): number;
    hasError(tree: Tree): boolean;
    namedChildren(tree: Tree): number[];
    childForFieldName(tree: Tree, name: string): number | null;
    childrenForFieldName(tree: Tree, name: string): number[];
    descendantsOfType(tree: Tree, types: string[], from: Point, to: Point): number[];
  };
  getNodeTypeNamesById(language: unknown): (string | null)[];
  nodeTransferArray: Uint32Array;
}

interface Tree {
  rootNode(): number;
}

interface Parsed {
  binding: Binding;
  typeNames: (string | null)[];
  tree: Tree;
  text: string;
}

const WORDS_PER_NODE = 6;
const START_BYTE_WORD = 2;
const ERROR_TYPE_ID = 0xffff;
/** The addon mishandles a piece of text that does not fit its buffer. */
const PIECE_LENGTH = 4096;

class NativeNode implements SyntaxNode {
  readonly type: string;
  readonly start: number;
  private knownEnd: number | undefined;

  constructor(
    private readonly parsed: Parsed,
    typeId: number,
    private readonly words: Uint32Array,
    private readonly at: number,
  ) {
    this.type = typeId === ERROR_TYPE_ID ? "ERROR" : (parsed.typeNames[typeId] ?? "");
    this.start = (words[at + START_BYTE_WORD] as number) / 2;
  }

  get end(): number {
    this.knownEnd ??= this.select().endIndex(this.parsed.tree);
    return this.knownEnd;
  }

  get text(): string {
    return this.parsed.text.slice(this.start, this.end);
  }

  children(): SyntaxNode[] {
    return receive(this.parsed, this.select().namedChildren(this.parsed.tree));
  }

  field(name: string): SyntaxNode | undefined {
    const typeId = this.select().childForFieldName(this.parsed.tree, name);
    return typeof typeId === "number" ? receive(this.parsed, [typeId])[0] : undefined;
  }

  fields(name: string): SyntaxNode[] {
    return receive(this.parsed, this.select().childrenForFieldName(this.parsed.tree, name));
  }

  descendants(types: string[], fromRow: number, toRow: number): SyntaxNode[] {
    const from = { row: fromRow, column: 0 };
    const to = { row: toRow, column: 0 };
    return receive(this.parsed, this.select().descendantsOfType(this.parsed.tree, types, from, to));
  }

  /** Makes this the node that the addon's next call is about. */
  select(): Binding["NodeMethods"] {
    const { nodeTransferArray, NodeMethods } = this.parsed.binding;
    for (let word = 0; word < WORDS_PER_NODE; word++) nodeTransferArray[word] = this.words[this.at + word] as number;
    return NodeMethods;
  }
}

function receive(parsed: Parsed, typeIds: number[]): NativeNode[] {
  const words = parsed.binding.nodeTransferArray.slice(0, typeIds.length * WORDS_PER_NODE);
  return typeIds.map((typeId, index) => new NativeNode(parsed, typeId, words, index * WORDS_PER_NODE));
}

/** Throws where an addon cannot load. */
export function nativeParser(grammar: Grammar): Parse {
  const binding: Binding = require(`tree-sitter/prebuilds/${process.platform}-${process.arch}/tree-sitter.node`);
  const language = grammar.addon();
  const typeNames = binding.getNodeTypeNamesById(language);
  const parser = new binding.Parser();
  parser.setLanguage(language);
  parser.setTimeoutMicros(PARSE_LIMIT_MS * 1000);
  return (text, parts) => {
    const tree = parser.parse((offset) => text.slice(offset, offset + PIECE_LENGTH), null, PIECE_LENGTH + 1, parts);
    if (!tree) {
      parser.reset();
      return undefined;
    }
    const root = receive({ binding, typeNames, tree, text }, [tree.rootNode()])[0] as NativeNode;
    // The garbage collector frees a native tree.
    return { root, hasErrors: root.select().hasError(tree), free: () => {} };
  };
}
