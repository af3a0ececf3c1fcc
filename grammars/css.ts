import wasm from "tree-sitter-css/tree-sitter-css.wasm" with { type: "file" };
import type { Grammar, Group } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import { C_COMMENTS, childOfType, ENDS_WITH_SEMICOLON, QUOTED_STRING, STARRED_DOC } from "./shared.ts";

/** Under any other selector or under `@media`, a custom property mostly overrides one that exists. */
const GLOBAL = /^(?:(?::root|:host|html)\s*[,{]|@(?:theme|layer)\b)/;

function globalBlock(node: SyntaxNode): Group | undefined {
  return GLOBAL.test(node.text) ? { members: childOfType(node, "block")?.children() } : undefined;
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-css/prebuilds/${process.platform}-${process.arch}/tree-sitter-css.node`),
    wasm,
    comments: { types: ["comment"], pattern: /\/\*[\s\S]*?(?:\*\/|$)/, doc: STARRED_DOC },
    strings: { types: ["string_value"], pattern: QUOTED_STRING },
    layout: { itemEnd: ENDS_WITH_SEMICOLON, itemStart: /^[\w.#:@*&-]/ },
    declarations: {
      declaration: (node) =>
        node.text.startsWith("--") ? { name: childOfType(node, "property_name"), kind: "variable" } : undefined,
      keyframes_statement: (node) => ({ name: childOfType(node, "keyframes_name"), kind: "animation" }),
    },
    groups: { rule_set: globalBlock, at_rule: globalBlock },
    imports: {
      import_statement: (node) => {
        const module = /^@import\s*(?:url\(\s*)?["']?([^"')\s]+)/.exec(node.text)?.[1];
        return module ? { module, names: [] } : undefined;
      },
    },
    isPublic: () => false,
  };
}

export const css: Language = {
  name: "css",
  extensions: ["css"],
  kind: "data",
  notation: "styles",
  blockComment: C_COMMENTS.blockComment,
  eitherQuote: true,
  whitespace: "free",
  grammar,
};
