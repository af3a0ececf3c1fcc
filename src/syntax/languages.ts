import { extensionOf } from "../text/paths.ts";
import type { Language } from "./language.ts";

export interface LanguageEntry {
  /** Its file in grammars/. */
  name: string;
  extensions: string[];
  load(): Promise<{ language: Language }>;
}

export const LANGUAGES: readonly LanguageEntry[] = [
  { name: "typescript", extensions: ["ts", "mts", "cts"], load: () => import("../../grammars/typescript.ts") },
  { name: "tsx", extensions: ["tsx"], load: () => import("../../grammars/tsx.ts") },
  { name: "javascript", extensions: ["js", "jsx", "mjs", "cjs"], load: () => import("../../grammars/javascript.ts") },
  { name: "component", extensions: ["vue", "svelte"], load: () => import("../../grammars/component.ts") },
  { name: "go", extensions: ["go"], load: () => import("../../grammars/go.ts") },
  { name: "python", extensions: ["py", "pyi"], load: () => import("../../grammars/python.ts") },
  { name: "rust", extensions: ["rs"], load: () => import("../../grammars/rust.ts") },
  { name: "java", extensions: ["java"], load: () => import("../../grammars/java.ts") },
  { name: "c", extensions: ["c"], load: () => import("../../grammars/c.ts") },
  {
    name: "cpp",
    extensions: ["cc", "cpp", "cxx", "h", "hh", "hpp", "hxx"],
    load: () => import("../../grammars/cpp.ts"),
  },
  { name: "csharp", extensions: ["cs"], load: () => import("../../grammars/csharp.ts") },
  { name: "ruby", extensions: ["rb", "rake"], load: () => import("../../grammars/ruby.ts") },
  { name: "php", extensions: ["php"], load: () => import("../../grammars/php.ts") },
];

export function languageOf(path: string): LanguageEntry | undefined {
  const extension = extensionOf(path);
  return LANGUAGES.find((entry) => entry.extensions.includes(extension));
}

export function canParse(path: string): boolean {
  return languageOf(path) !== undefined;
}
