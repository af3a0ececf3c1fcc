import wasm from "tree-sitter-javascript/tree-sitter-javascript.wasm" with { type: "file" };
import type { Language } from "../src/syntax/language.ts";
import { ecmascript } from "./shared/ecmascript.ts";

export const language: Language = {
  ...ecmascript,
  grammar: {
    addon: () =>
      require(`tree-sitter-javascript/prebuilds/${process.platform}-${process.arch}/tree-sitter-javascript.node`),
    wasm,
  },
};
