import { extensionOf, fileName } from "../../text/paths.ts";

/** The little that must be known of a language to tell layout and comments from content. */
export interface Dialect {
  /** What starts a comment that runs to the end of the line. */
  lineComment?: "//" | "#" | "--";
  blockComment?: readonly [open: string, close: string];
  /** `indented`: indentation has meaning. `lines`: line breaks have. `words`: prose, which may be wrapped anywhere. */
  layout: "free" | "indented" | "lines" | "words";
  /** A programming language, as opposed to data or markup. */
  program?: boolean;
  /** Single and double quotes mean the same. */
  eitherQuote?: boolean;
  optionalSemicolons?: boolean;
}

const C_COMMENTS = { lineComment: "//", blockComment: ["/*", "*/"] } as const;
const MARKUP_COMMENTS = { blockComment: ["<!--", "-->"] } as const;

const DIALECTS: readonly (readonly [names: string, dialect: Dialect])[] = [
  [
    "ts tsx mts cts js jsx mjs cjs vue svelte",
    { ...C_COMMENTS, layout: "free", program: true, eitherQuote: true, optionalSemicolons: true },
  ],
  ["go kt kts swift scala groovy gradle", { ...C_COMMENTS, layout: "free", program: true, optionalSemicolons: true }],
  ["rs java c h cc cpp cxx hpp hh cs m mm zig proto sol", { ...C_COMMENTS, layout: "free", program: true }],
  ["php dart", { ...C_COMMENTS, layout: "free", program: true, eitherQuote: true }],
  ["py pyi", { lineComment: "#", layout: "indented", program: true, eitherQuote: true }],
  ["rb", { lineComment: "#", layout: "free", program: true, eitherQuote: true }],
  ["sh bash zsh fish ps1 pl r ex exs jl", { lineComment: "#", layout: "lines", program: true }],
  ["lua", { lineComment: "--", layout: "free", program: true, eitherQuote: true }],
  ["hs elm", { lineComment: "--", layout: "indented", program: true }],
  ["sql", { ...C_COMMENTS, lineComment: "--", layout: "free" }],
  ["css", { blockComment: C_COMMENTS.blockComment, layout: "free", eitherQuote: true }],
  ["scss less json jsonc json5", { ...C_COMMENTS, layout: "free", eitherQuote: true }],
  ["yml yaml makefile mk", { lineComment: "#", layout: "indented", eitherQuote: true }],
  ["toml nix tf graphql cmake", { lineComment: "#", layout: "free", eitherQuote: true }],
  ["dockerfile .gitignore .dockerignore .editorconfig properties cfg ini", { lineComment: "#", layout: "lines" }],
  ["html xml svg", { ...MARKUP_COMMENTS, layout: "free" }],
  ["md mdx markdown rst adoc", { layout: "words" }],
];

const BY_NAME = new Map(
  DIALECTS.flatMap(([names, dialect]) => names.split(" ").map((name) => [name, dialect] as const)),
);

export function dialectOf(path: string): Dialect | undefined {
  return BY_NAME.get(extensionOf(path) || fileName(path).toLowerCase());
}
