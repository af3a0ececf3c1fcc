import wasm from "tree-sitter-bash/tree-sitter-bash.wasm" with { type: "file" };
import type { Grammar } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { Import } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import { HASH_COMMENT, inside, named, QUOTED_STRING, SHELL } from "./shared.ts";

const HEREDOC_START = /(?<!<)<<(?!<)-?\s*(?:"(?:\\.|[^"\n])*|'(?:\\.|[^'\n])*|(?:\\.|\S)*)/gs;

/** The scanner aborts the process when the heredocs that are open at once overflow its 1,024 bytes of state. */
function hasTooManyHeredocs(text: string): boolean {
  return (text.match(HEREDOC_START) ?? []).reduce((bytes, start) => bytes + start.length + 6, 0) > 1000;
}

function sourced(node: SyntaxNode): Omit<Import, "lines"> | undefined {
  const path = /^(?:source|\.)\s/.test(node.text) ? node.field("argument") : undefined;
  return path && { module: path.text.replace(/["']/g, ""), names: [] };
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-bash/prebuilds/${process.platform}-${process.arch}/tree-sitter-bash.node`),
    wasm,
    comments: { types: ["comment"], pattern: HASH_COMMENT, doc: /^#(?!!| ?shellcheck )/ },
    strings: { types: ["string", "raw_string", "ansi_c_string", "heredoc_body"], pattern: QUOTED_STRING },
    isUnsafe: hasTooManyHeredocs,
    declarations: { function_definition: named("function") },
    groups: { if_statement: inside, elif_clause: inside, else_clause: inside, list: inside },
    imports: { command: sourced },
    isPublic: ({ name }) => !name.startsWith("_"),
  };
}

export const bash: Language = { ...SHELL, name: "bash", extensions: ["sh", "bash"], grammar };
