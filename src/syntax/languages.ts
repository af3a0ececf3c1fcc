import { bash } from "../../grammars/bash.ts";
import { c, cpp } from "../../grammars/c-family.ts";
import { csharp } from "../../grammars/csharp.ts";
import { css } from "../../grammars/css.ts";
import { component, javascript, tsx, typescript } from "../../grammars/ecmascript.ts";
import { FORMATS } from "../../grammars/formats.ts";
import { go } from "../../grammars/go.ts";
import { html } from "../../grammars/html.ts";
import { java } from "../../grammars/java.ts";
import { kotlin } from "../../grammars/kotlin.ts";
import { lua } from "../../grammars/lua.ts";
import { php } from "../../grammars/php.ts";
import { PLAIN_LANGUAGES } from "../../grammars/plain.ts";
import { python } from "../../grammars/python.ts";
import { ruby } from "../../grammars/ruby.ts";
import { rust } from "../../grammars/rust.ts";
import { swift } from "../../grammars/swift.ts";
import { wordSet } from "../english/words.ts";
import { extensionOf, stemOf } from "../text/paths.ts";
import type { Language } from "./language.ts";

export const LANGUAGES: readonly Language[] = [
  typescript,
  tsx,
  javascript,
  component,
  go,
  python,
  rust,
  java,
  c,
  cpp,
  csharp,
  ruby,
  php,
  kotlin,
  swift,
  lua,
  bash,
  css,
  html,
  ...PLAIN_LANGUAGES,
  ...FORMATS,
];

const BY_EXTENSION = new Map<string, Language>();
const BY_FILE_NAME = new Map<string, Language>();
for (const language of LANGUAGES) {
  for (const extension of language.extensions) BY_EXTENSION.set(extension, language);
  for (const name of language.fileNames ?? []) BY_FILE_NAME.set(name, language);
}

/** `config.yaml.example` is YAML. */
const TEMPLATE = /\.(?:j2|jinja2?|tmpl|tpl|template|example|sample|dist|in)$/;

export function languageOf(path: string): Language | undefined {
  // By its stem, `Dockerfile.dev` is a Dockerfile and `.env.example` holds settings.
  const own = BY_EXTENSION.get(extensionOf(path)) ?? BY_FILE_NAME.get(stemOf(path).toLowerCase());
  return own ?? (TEMPLATE.test(path) ? languageOf(path.replace(TEMPLATE, "")) : undefined);
}

export function canParse(path: string): boolean {
  return languageOf(path)?.grammar !== undefined;
}

/** Whether a word of prose names a file in a known language: `src/list.ts`, but not `list.push`. */
export function looksLikeFileName(word: string): boolean {
  return /^[\w./-]*\w\.[a-z]+$/.test(word) && languageOf(word) !== undefined;
}

const keywordSets = new Map<Language, ReadonlySet<string>>();

export function isKeyword(language: Language, word: string): boolean {
  const keywords = keywordSets.get(language) ?? (language.keywords ? wordSet(language.keywords) : new Set());
  keywordSets.set(language, keywords);
  return keywords.has(word);
}
