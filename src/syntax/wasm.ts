import { Language, type Node, Parser } from "web-tree-sitter";
import runtime from "web-tree-sitter/web-tree-sitter.wasm" with { type: "file" };
import { PARSE_LIMIT_MS, type Parse, type SyntaxNode } from "./tree.ts";

class WasmNode implements SyntaxNode {
  readonly type: string;
  readonly start: number;

  constructor(
    private readonly node: Node,
    private readonly source: string,
  ) {
    this.type = node.isNamed ? node.type : "";
    this.start = node.startIndex;
  }

  get end(): number {
    return this.node.endIndex;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  children(): SyntaxNode[] {
    return this.wrap(this.node.namedChildren);
  }

  field(name: string): SyntaxNode | undefined {
    const child = this.node.childForFieldName(name);
    return child ? new WasmNode(child, this.source) : undefined;
  }

  fields(name: string): SyntaxNode[] {
    return this.wrap(this.node.childrenForFieldName(name));
  }

  descendants(types: string[], fromRow: number, toRow: number): SyntaxNode[] {
    return this.wrap(this.node.descendantsOfType(types, { row: fromRow, column: 0 }, { row: toRow, column: 0 }));
  }

  private wrap(nodes: Node[]): SyntaxNode[] {
    return nodes.map((node) => new WasmNode(node, this.source));
  }
}

/** The executable carries these files compressed. On disk they begin with "\0asm". */
async function readWasm(path: string): Promise<Uint8Array> {
  const bytes = await Bun.file(path).bytes();
  return bytes[0] === 0 ? bytes : Bun.zstdDecompressSync(bytes);
}

let started: Promise<void> | undefined;

export async function wasmParser(path: string): Promise<Parse> {
  started ??= readWasm(runtime).then((wasmBinary) => Parser.init({ wasmBinary, locateFile: () => runtime }));
  await started;
  const parser = new Parser().setLanguage(await Language.load(await readWasm(path)));
  return (text, includedRanges) => {
    const deadline = performance.now() + PARSE_LIMIT_MS;
    const tree = parser.parse(text, null, { includedRanges, progressCallback: () => performance.now() > deadline });
    if (!tree) {
      parser.reset();
      return undefined;
    }
    return { root: new WasmNode(tree.rootNode, text), hasErrors: tree.rootNode.hasError, free: () => tree.delete() };
  };
}
