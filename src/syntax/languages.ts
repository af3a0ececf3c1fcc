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
];

export function languageOf(path: string): LanguageEntry | undefined {
  const extension = extensionOf(path);
  return LANGUAGES.find((entry) => entry.extensions.includes(extension));
}

export function canParse(path: string): boolean {
  return languageOf(path) !== undefined;
}
