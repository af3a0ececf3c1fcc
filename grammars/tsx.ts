import wasm from "tree-sitter-typescript/tree-sitter-tsx.wasm" with { type: "file" };
import type { Language } from "../src/syntax/language.ts";
import { ecmascript } from "./shared/ecmascript.ts";

export const language: Language = {
  ...ecmascript,
  grammar: {
    addon: () =>
      require(`tree-sitter-typescript/prebuilds/${process.platform}-${process.arch}/tree-sitter-typescript.node`).tsx,
    wasm,
  },
};
