// Spellings that many languages have in common.

export const SLASH_COMMENT = /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/;
export const HASH_COMMENT = /#[^\n]*/;
export const TRIPLE_QUOTED_STRING = /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*(?:""")?/;
export const QUOTED_STRING = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/;
export const STARRED_DOC = /^\/\*\*/;

/** For `Layout.itemEnd`, where statements end with a semicolon and where they need not. */
export const ENDS_WITH_SEMICOLON = /[;,}]/;
export const ENDS_WITH_OPERAND = /[\w;,)}\]"'`]/;

export function either(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.source).join("|"));
}
