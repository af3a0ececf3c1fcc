import wasm from "tree-sitter-c/tree-sitter-c.wasm" with { type: "file" };
import type { Language } from "../src/syntax/language.ts";
import { cFamily } from "./shared/c-family.ts";

export const language: Language = {
  ...cFamily,
  grammar: {
    addon: () => require(`tree-sitter-c/prebuilds/${process.platform}-${process.arch}/tree-sitter-c.node`),
    wasm,
  },
};
