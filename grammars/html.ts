import wasm from "tree-sitter-html/tree-sitter-html.wasm" with { type: "file" };
import type { Found, Grammar } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import { childOfType, childrenOfType, inside, QUOTED_STRING } from "./shared.ts";

/** Only the tag is declared, or every edit of a page would count as one of the `<div id="app">` around it. */
function identified(tag: SyntaxNode): Found | undefined {
  const attribute = childrenOfType(tag, "attribute").find(({ text }) => /^id\s*=/i.test(text));
  const name = childOfType(childOfType(attribute, "quoted_attribute_value") ?? attribute, "attribute_value");
  // A template may compute the id: `row-{{ index }}`.
  return name && /^[A-Za-z][\w-]*$/.test(name.text) ? { name, kind: "element" } : undefined;
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-html/prebuilds/${process.platform}-${process.arch}/tree-sitter-html.node`),
    wasm,
    comments: { types: ["comment"], pattern: /<!--[\s\S]*?(?:-->|$)/, doc: /(?!)/ },
    // A script or style is not parsed, so all its white space may have meaning.
    strings: { types: ["quoted_attribute_value", "raw_text"], pattern: QUOTED_STRING },
    declarations: { start_tag: identified, self_closing_tag: identified },
    groups: { element: inside },
    imports: {},
    isPublic: () => false,
  };
}

export const html: Language = {
  name: "html",
  extensions: ["html", "htm"],
  kind: "declarative",
  notation: "markup",
  blockComment: ["<!--", "-->"],
  whitespace: "free",
  grammar,
};
