import { applyEdits, modify } from "jsonc-parser";
import { type Document, isCollection, isNode, isScalar, parseDocument, visit } from "yaml";
import type { Option } from "../../convention/model.ts";
import type { Config, ScopeRule } from "../config.ts";
import { nativeFormat } from "../document.ts";
import { isTable, type KeyPath } from "../syntax/parsed.ts";

const SHORT_LIST = 72;

function indentOf(text: string): string {
  return /^[ \t]+(?=[^\s#/])/m.exec(text)?.[0] ?? "  ";
}

function editJson(text: string, keyPath: KeyPath, value: unknown): string {
  const indent = indentOf(text);
  const formattingOptions = { insertSpaces: !indent.includes("\t"), tabSize: indent.length, eol: "\n" };
  const edited = applyEdits(text, modify(text, [...keyPath], value, { formattingOptions }));
  return text.trim() === "" ? `${edited.trim()}\n` : edited;
}

/** A short list of words reads best on one line. */
function nodeOf(document: Document, value: unknown): ReturnType<Document["createNode"]> {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Seq: (_, list) => {
      const words = list.items.map((item) => (isScalar(item) ? String(item.value) : "\n"));
      list.flow = words.join(", ").length <= SHORT_LIST && !words.some((word) => word.includes("\n"));
    },
    Scalar: (_, scalar) => {
      // Block text would hide the blank lines and spaces at its ends.
      if (/^\s|\s$/.test(String(scalar.value))) scalar.type = "QUOTE_DOUBLE";
    },
  });
  return node;
}

/** Printing would turn `007` into `7`. */
function keepNumbers(document: Document): void {
  visit(document, {
    Scalar: (_, scalar) => {
      if (typeof scalar.value === "number" && scalar.source !== String(scalar.value)) scalar.value = scalar.source;
    },
  });
}

/** The comment at the top of a file belongs to its first key, and would be removed with it. */
function keepHeading(document: Document, [key, ...deeper]: KeyPath): void {
  const [first] = isCollection(document.contents) ? document.contents.items : [];
  const name = isTable(first) && isScalar(first.key) ? first.key : undefined;
  if (!name?.commentBefore || name.value !== key || deeper.length > 0) return;
  document.commentBefore = [document.commentBefore, name.commentBefore].filter(Boolean).join("\n");
}

function setInYaml(document: Document, keyPath: KeyPath, value: unknown): void {
  const [old, node] = [document.getIn(keyPath, true), nodeOf(document, value)];
  if (isNode(old)) Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
  if (isCollection(old) && isCollection(node)) node.flow = old.flow;
  if (isNode(old) && "anchor" in old) Object.assign(node, { anchor: old.anchor });
  document.setIn(keyPath, node);
}

function editYaml(text: string, keyPath: KeyPath, value: unknown): string {
  const document: Document = parseDocument(text, { schema: "core" });
  if (!isCollection(document.contents)) document.contents = document.createNode({});
  keepNumbers(document);
  if (value !== undefined) setInYaml(document, keyPath, value);
  else {
    keepHeading(document, keyPath);
    document.deleteIn(keyPath);
  }
  const { contents } = document;
  // An emptied file is written `{}`, and the keys that come later should not all stand between its braces.
  if (isCollection(contents) && /^\{\}$/m.test(text)) contents.flow = false;
  return document.toString({
    lineWidth: 0,
    indent: indentOf(text).length,
    indentSeq: !/^- /m.test(text),
    flowCollectionPadding: /[[{] \S/.test(text),
    doubleQuotedAsJSON: true,
  });
}

/** A config file's text with one key set, or removed by `undefined`. Comments and order stay. */
export function editedText(path: string, text: string, keyPath: KeyPath, value: unknown): string {
  return (nativeFormat(path) === "json" ? editJson : editYaml)(text, keyPath, value);
}

/** A new file's text, in the format that its name asks for. JSON gets no heading. */
export function newText(path: string, heading: string, data: object): string {
  const start = nativeFormat(path) === "json" ? "{}\n" : "";
  const body = Object.entries(data).reduce((text, [key, value]) => editedText(path, text, [key], value), start);
  return start ? body : `${heading.replace(/^/gm, "# ")}\n\n${body}`.replace(/\n+$/, "\n");
}

function shortOptions(options: readonly Option[]): unknown[] {
  return options.map((option) => (Object.keys(option).length === 1 ? option.value : option));
}

/** A table is shorter, but it cannot repeat a name, and it puts names that are numbers first. */
function shortScopes(scopes: readonly ScopeRule[]): unknown {
  const names = scopes.map(({ name }) => name);
  if (scopes.every(({ paths, description }) => !paths && !description)) return names;
  if (new Set(names).size < names.length || names.some((name) => /^\d+$/.test(name))) return scopes;
  return Object.fromEntries(scopes.map(({ name, ...rest }) => [name, rest.description ? rest : (rest.paths ?? [])]));
}

/** A config as a person would write it in a native file. */
export function shorthandOf(given: Config): object {
  // The round trip drops what is undefined.
  const config: Config = JSON.parse(JSON.stringify(given));
  const { format, types, scopes, fields } = config;
  const short = {
    types: types && shortOptions(types),
    scopes: scopes && shortScopes(scopes),
    fields: fields?.map((field) => (field.options ? { ...field, options: shortOptions(field.options) } : field)),
  };
  return Object.fromEntries(Object.entries({ format, ...config, ...short }).filter(([, value]) => value !== undefined));
}
