import type { Language, Notation } from "../../syntax/language.ts";
import { withCallBrackets } from "./ruby.ts";
import {
  CLOSERS,
  contentOf,
  DEEPEST,
  groupOf,
  type Item,
  itemOf,
  keyOf,
  type Node,
  splitList,
  splitStatements,
} from "./tree.ts";

export type Lexicon = Pick<Language, "notation" | "lineComment" | "blockComment" | "eitherQuote" | "tags"> & {
  /** Of the language, for the few marks that mean something else there. */
  name?: string;
};

const QUOTED = /[A-Za-z]{0,2}(?:"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:[^"\\\n]|\\[\s\S])*")|`[^`]*`/y;
const SINGLE_QUOTED = /[bfru]?'(?:[^'\\\n]|\\.)*'/y;
const CHARACTER = /'(?:[^'\\\n]|\\[^'\n]{0,8}|\\')'/y;
const PATTERN = /\/(?![\s*/>])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/[a-z]*/y;
const NUMBER = /\d\w*(?:\.\d\w*)*/y;
const MARK =
  /[=!]==?|<=>|[-=]>|&&|\|\||\?\?=?|\?[.:]|\?->|&\.(?=[a-z])|~=|\/\/|!!|::|\+\+|--|\.\.[.=]?|[-+*/%&|^<>:]=|[\s\S]/y;
const WORDS: Readonly<Record<Notation, RegExp>> = {
  code: /[\p{L}_$][\p{L}\d_$]*/uy,
  markup: /[\p{L}_$][\p{L}\d_$]*/uy,
  sql: /[\p{L}_][\p{L}\d_$]*/uy,
  data: /[\p{L}_$][\p{L}\d_$-]*/uy,
  styles: /(?:[^\s{}();:,"']|::?(?=[a-z-]+(?:[ (,:][^;\n]*)?[{,]\s*$))+/my,
  settings: /(?:\$?\{\{.*?\}\}|\S)+/y,
  lines: /\S+/y,
  shell: /(?:\$\([^()\n]*\)|"[^"\n]*"|[^\s;])+/y,
};
const RUBY_WORD = /[\p{L}_$][\p{L}\d_$]*(?:[?!](?!=))?/uy;
const FLOW_WORD = /[^\s,[\]{}:]+(?::[^\s,[\]{}]+)*/y;
/** The key of a YAML, INI or environment line, and its mark. */
const KEY = /(?:export )?("[^"\n]*"|'[^'\n]*'|[\w.$@/<*-][\w.$@/<>*+ -]*?)[ \t]*(:(?=\s|$)|=)/y;
const VARIABLE = /(?:export |local |readonly )?([A-Za-z_]\w*)[ \t]*([:?+]?=)(?!=)/y;
const OPENING_TAG = /<([A-Za-z][\w.:-]*)(?=[\s/>]|$)|<(?=>)/y;
const CLOSING_TAG = /<\/([\w.:-]*)\s*>/y;
const ATTRIBUTE = /[^\s=>/{<"']+/y;
const ATTRIBUTE_VALUE = /"[^"]*"|'[^']*'|[^\s>{]+/y;
const TEXT = /[^<{]+|</y;
const EMBEDDED = /<\?(?:php|=)?|<%[=-]?/y;
const VOID_TAG = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const BEFORE_VALUE = /^(?:return|default|yield|case|echo)$/;

/** A `[section]` holds the lines below it, and a YAML item may stand as far left as its key. */
export function indentOf(line: string, { notation }: Lexicon): number {
  const indent = line.length - line.trimStart().length;
  if (notation !== "settings" && notation !== "data") return indent;
  if (indent === 0 && /^\[.+\]\s*$/.test(line)) return 0;
  return indent + (line.startsWith("- ", indent) || line.trim() === "-" ? 2 : 1);
}

class Lexer {
  private at = 0;
  private line = 0;
  private spaced = false;
  private indent = -1;
  private depth = 0;
  private readonly openTags: string[] = [];

  constructor(
    private readonly text: string,
    private readonly lexicon: Lexicon,
  ) {
    this.indent = this.indentHere();
  }

  private indentHere(): number {
    const end = this.text.indexOf("\n", this.at);
    return indentOf(this.text.slice(this.at, end < 0 ? undefined : end), this.lexicon);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  private advance(to: number): void {
    for (; this.at < to; this.at++) if (this.text.charCodeAt(this.at) === 10) this.line++;
  }

  private skipPast(end: string): void {
    const found = this.text.indexOf(end, this.at + 1);
    this.advance(found < 0 ? this.text.length : found + end.length);
  }

  private skipSpace(comments = true): void {
    const { text } = this;
    const { lineComment, blockComment, notation } = this.lexicon;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code <= 32) {
        this.at++;
        if (code === 10) [this.line, this.indent] = [this.line + 1, this.indentHere()];
      } else if (comments && blockComment && text.startsWith(blockComment[0], this.at)) this.skipPast(blockComment[1]);
      else if (comments && lineComment && text.startsWith(lineComment, this.at) && this.mayComment(notation)) {
        const end = text.indexOf("\n", this.at);
        this.at = end < 0 ? text.length : end;
      } else return;
      this.spaced = true;
    }
  }

  /** Outside code, only after a space: that tells a comment from `https://` and `$#`. */
  private mayComment(notation: Notation): boolean {
    return notation === "code" || this.spaced || this.indent >= 0;
  }

  private take(kind: Node["kind"], text: string, length = text.length): Node {
    const { line, spaced, indent } = this;
    this.advance(this.at + length);
    [this.spaced, this.indent] = [false, -1];
    const node: Node = { kind, text, key: text, line, last: this.line, spaced, indent, items: [] };
    if (kind === "string") node.key = `"${contentOf(node)}"`;
    return node;
  }

  private group(): Node {
    const opener = this.take("mark", this.text.charAt(this.at));
    this.depth++;
    const nodes = this.nodes(CLOSERS[opener.text]);
    this.depth--;
    [this.spaced, this.indent] = [false, -1];
    const isList = opener.text !== "{" || this.lexicon.notation === "settings";
    return groupOf(opener, isList ? splitList(nodes, opener.text === "[") : this.statements(nodes), this.line);
  }

  statements(nodes: Node[]): Item[] {
    const { notation } = this.lexicon;
    if (notation === "sql") for (const node of nodes) node.indent = node === nodes[0] ? 0 : -1;
    return splitStatements(nodes, /^(?:code|markup|data|sql)$/.test(notation));
  }

  nodes(closer?: string): Node[] {
    const nodes: Node[] = [];
    const isLines = closer === undefined && /^(?:settings|shell|lines)$/.test(this.lexicon.notation);
    for (this.skipSpace(); this.at < this.text.length; this.skipSpace()) {
      const character = this.text.charAt(this.at);
      if (isLines) this.addLinePart(nodes);
      else if (closer && this.text.startsWith(closer, this.at)) {
        this.at += closer.length;
        break;
      } else if (character === ")" || character === "]" || character === "}") {
        // One that closes an outer group ends this one too.
        if (closer) break;
        this.at++;
      } else if (CLOSERS[character] && this.depth < DEEPEST) nodes.push(this.group());
      else nodes.push(this.token(nodes.at(-1)));
    }
    return nodes;
  }

  /** The next part of a line in a notation whose words are set apart by spaces. */
  private addLinePart(nodes: Node[]): void {
    const isSettings = this.lexicon.notation === "settings";
    const { indent } = this;
    if (isSettings && indent >= 0 && /^-(?:\s|$)/.test(this.text.slice(this.at, this.at + 2))) {
      nodes.push(this.take("mark", "-"));
      this.indent = indent + 1;
      return;
    }
    const key = indent >= 0 && this.lexicon.notation !== "lines" ? this.match(isSettings ? KEY : VARIABLE) : null;
    const opensValue = indent === 0 || nodes.at(-1)?.kind === "mark";
    if (key) {
      const [whole, name = "", mark = ""] = key;
      nodes.push(this.take("word", name.replace(/^["']|["']$/g, ""), whole.length - mark.length));
      nodes.push(this.take("mark", mark));
    } else if (isSettings && opensValue && /^(?:\[|\{(?!\{))/.test(this.text.slice(this.at, this.at + 2))) {
      nodes.push(this.group());
    } else {
      const string = (this.match(QUOTED) ?? this.match(SINGLE_QUOTED))?.[0];
      const word = this.match(WORDS[this.lexicon.notation])?.[0] ?? ";";
      const isString = string !== undefined && string.length >= word.length && !string.includes("\n");
      nodes.push(isString ? this.take("string", string) : this.take(/^[\d.]+$/.test(word) ? "number" : "word", word));
    }
  }

  private token(previous: Node | undefined): Node {
    const { notation, eitherQuote, tags, name } = this.lexicon;
    const character = this.text.charAt(this.at);
    const mayBeValue =
      !previous || (previous.kind === "mark" && previous.text !== "!!") || BEFORE_VALUE.test(previous.key);
    if (character === "<" && tags && (mayBeValue || this.indent >= 0) && this.depth < DEEPEST) {
      const tag = this.match(OPENING_TAG);
      if (tag) return this.element(tag);
    }
    const pattern = character === "/" && tags && mayBeValue && previous?.key !== "<" ? this.match(PATTERN) : null;
    if (pattern) return this.take("pattern", pattern[0]);
    const string = this.match(QUOTED) ?? this.match(eitherQuote ? SINGLE_QUOTED : CHARACTER);
    if (string) return this.take("string", string[0]);
    const number = notation === "styles" || notation === "settings" ? null : this.match(NUMBER);
    if (number) return this.take("number", number[0]);
    const word = this.match(notation === "settings" ? FLOW_WORD : name === "ruby" ? RUBY_WORD : WORDS[notation]);
    if (word) return this.take("word", word[0]);
    const mark = this.take("mark", this.match(MARK)?.[0] ?? character);
    // Lua's colon reaches a method, as `::` does elsewhere.
    return name === "lua" && mark.text === ":" ? { ...mark, key: "::" } : mark;
  }

  /** Code inside markup, between braces or a template's own marks. */
  private embedded(): Node | undefined {
    if (this.text[this.at] === "{" && this.depth < DEEPEST) return this.group();
    const [opening] = this.match(EMBEDDED) ?? [];
    if (!opening || this.depth >= DEEPEST) return undefined;
    const opener = this.take("mark", "{", opening.length);
    const end = this.text.indexOf(opening[1] === "?" ? "?>" : "%>", this.at);
    const code = this.text.slice(this.at, end < 0 ? undefined : end);
    const inner = new Lexer(code, { ...this.lexicon, notation: "code", eitherQuote: true, tags: false });
    [inner.line, inner.depth] = [this.line, this.depth + 1];
    this.advance(end < 0 ? this.text.length : end + 2);
    return groupOf(opener, inner.statements(inner.nodes()), this.line);
  }

  private attributes(): Item[] {
    const items: Item[] = [];
    for (this.skipSpace(); this.at < this.text.length && this.text[this.at] !== ">"; this.skipSpace()) {
      const name = this.match(ATTRIBUTE);
      const first = name ? this.take("word", name[0]) : this.embedded();
      if (!first && this.text[this.at] === "<") break;
      if (!first) this.at++;
      else if (this.text[this.at] !== "=") items.push(itemOf([first]));
      else {
        const equals = this.take("mark", "=");
        const [value = ""] = this.match(ATTRIBUTE_VALUE) ?? [];
        items.push(itemOf([first, equals, value ? this.take("string", value) : (this.embedded() ?? equals)]));
      }
    }
    return items;
  }

  private element([opening, tag = ""]: RegExpExecArray): Node {
    const node = this.take("element", tag, opening.length);
    this.depth++;
    node.attributes = this.attributes();
    const isEmpty = this.text[this.at - 1] === "/" || VOID_TAG.test(tag);
    if (this.text[this.at] === ">") this.at++;
    if (!isEmpty && (tag === "script" || tag === "style")) this.skipPast(`</${tag}>`);
    else if (!isEmpty) {
      this.openTags.push(tag);
      node.items = this.children();
      this.openTags.pop();
    }
    this.depth--;
    [this.spaced, this.indent, node.last] = [false, -1, this.line];
    node.key = `<${tag} ${keyOf(node.attributes)}>${keyOf(node.items)}</>`;
    return node;
  }

  children(): Item[] {
    const items: Item[] = [];
    for (this.skipSpace(false); this.at < this.text.length; this.skipSpace(false)) {
      const [closing, name = ""] = this.match(CLOSING_TAG) ?? [];
      if (closing) {
        const isOwn = name === this.openTags.at(-1);
        if (isOwn || !this.openTags.includes(name)) this.advance(this.at + closing.length);
        if (this.openTags.includes(name)) break;
      } else if (this.text.startsWith("<!", this.at)) this.skipPast(this.text[this.at + 2] === "-" ? "-->" : ">");
      else {
        const tag = this.depth < DEEPEST ? this.match(OPENING_TAG) : null;
        const node = tag ? this.element(tag) : (this.embedded() ?? this.prose());
        if (node.kind !== "group" || node.items.length > 0) items.push(itemOf([node]));
      }
    }
    return items;
  }

  private prose(): Node {
    const text = (this.match(TEXT)?.[0] ?? "{").trimEnd();
    return this.take("text", text.replace(/\s+/g, " "), Math.max(1, text.length));
  }
}

/** The items of a text. Whatever is still open at its end is closed there. */
export function readTree(text: string, lexicon: Lexicon): Item[] {
  const lexer = new Lexer(text, lexicon);
  if (lexicon.notation === "markup") return lexer.children();
  const items = lexer.statements(lexer.nodes());
  return lexicon.name === "ruby" ? withCallBrackets(items) : items;
}
