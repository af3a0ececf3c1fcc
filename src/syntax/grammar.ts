import type { Declaration, DeclarationKind, Import, TestCase } from "./outline.ts";
import type { Span, SyntaxNode } from "./tree.ts";

/** Where a node stands. */
export interface Place {
  /** The type around it, or nothing at file or namespace level. */
  owner?: { name: string; kind?: DeclarationKind };
  /** False inside something that is itself private. */
  reachable: boolean;
  /** Whether what stands here is public when it does not say so: a trait's methods are, a struct's fields are not. */
  open: boolean;
}

/** What a rule sees in a node. The walker turns it into a `Declaration`. */
export interface Found {
  name: SyntaxNode | undefined;
  /** A function with an owner becomes a method. */
  kind: DeclarationKind;
  /** Where it is not the type around it: a Go receiver. */
  owner?: string;
  /** Where the node settles it, and `Grammar.isPublic` is not asked. */
  public?: boolean;
  signature?: (SyntaxNode | string | undefined)[];
  parameters?: (string | undefined)[];
  docstring?: SyntaxNode;
  members?: SyntaxNode[];
  /** `Place.open` for its members. */
  open?: boolean;
}

/** A node that declares nothing itself but holds declarations: a namespace, an `impl` block, `const (...)`. */
export interface Group {
  members: SyntaxNode[] | undefined;
  place?: Partial<Place>;
}

export interface FoundTest {
  /** A string, or a function's name. */
  title: SyntaxNode;
  node: SyntaxNode;
  form: TestCase["form"] | "suite";
  /** Where the suite is named beside the test and does not enclose it: `TEST(Suite, Name)`. */
  suite?: string;
}

/** What stands before a declaration's name (attributes and keywords, no comments or strings), and where. */
interface Heading {
  name: string;
  modifiers: string;
  place: Place;
}

/** Rules by node type. */
type Rules<Result> = Record<string, (node: SyntaxNode, place: Place) => Result | Result[] | undefined>;

/** Enough about a language's text to cut a file into items without parsing it. */
export interface Layout {
  /** Matches the last character of an item. */
  itemEnd: RegExp;
  /** Matches the first line of an item, where that need not start with a word or a string. */
  itemStart?: RegExp;
  /** Matches a line that belongs to the item below it: a decorator or an attribute. */
  prefix?: RegExp;
  /** Matches the first line of an item that says something about others, so is never left out. */
  pinned?: RegExp;
  /** Matches the first line of an item that is parsed whole or not at all. */
  indivisible?: RegExp;
  /** Matches the first line of an item whose body is set off by indentation alone. */
  indented?: RegExp;
  /** Literals that no regular expression can match: their first characters, and where one that starts at `at` ends. */
  irregular?: { start: string; end(text: string, at: number): number };
}

/** A tree-sitter grammar, and the rules by which one walker reads its trees. */
export interface Grammar {
  /** Loads the native addon. */
  addon(): unknown;
  /** The path of its WebAssembly twin. Without one, files go unparsed where the addon does not load. */
  wasm?: string;

  /** `pattern` is for text that has no tree. It must accept a literal that is never closed, to stay linear. */
  comments: { types: string[]; pattern: RegExp; doc: RegExp };
  strings: { types: string[]; pattern: RegExp };
  /** A node type that is a comment when it holds nothing but a string. */
  docstringStatement?: string;
  /** Without one, files are parsed whole. */
  layout?: Layout;
  /** For a file that is only partly code, or has lines that the grammar must not see. */
  scripts?(text: string): Span[];
  /** Text that would crash the grammar's scanner. */
  isUnsafe?(text: string): boolean;
  /** After an error the grammar may lift locals and members to file level, where only their indent gives them away. */
  leaksLocals?: true;

  declarations: Rules<Found>;
  groups?: Rules<Group>;
  imports: Rules<Omit<Import, "lines">>;
  /** Node types that dress the declaration inside them: `export`, `template <...>`. */
  wrappers?: string[];
  /** Node types that belong to the sibling after them. */
  attributes?: string[];
  /** For attributes that the grammar takes for something else. */
  isAttribute?(node: SyntaxNode): boolean;
  /** Labels such as `private:`, which set `Place.open` for the members after them. */
  sections?: Record<string, (node: SyntaxNode) => boolean | undefined>;
  isPublic(heading: Heading): boolean;
  /** Names that a file makes public away from their declarations. If `only`, no other top-level name is public. */
  exportList?(items: SyntaxNode[]): { names: string[]; only: boolean } | undefined;

  isTest?(declaration: Declaration, modifiers: string, place: Place): boolean;
  /** Tests at any depth. `start` is sticky, and spares the rule nearly all nodes of a common type such as a call. */
  nestedTests?: { start: RegExp; rules: Record<string, (node: SyntaxNode) => FoundTest[]>; insideTestFunction?: true };
  /** Matches the attributes of an item that exists only for tests. */
  testRegion?: RegExp;
}
