import type { Grammar } from "./grammar.ts";

/** The text of a string, a `<header>` or a `:symbol` without its quotes, such as a test's title or a module's name. */
export function unquote(literal: string): string {
  if (literal.startsWith(":")) return literal.slice(1);
  const opening = /^(?:[a-zA-Z]{0,2}("""|'''|["'`])|<(?=\w))/.exec(literal);
  if (!opening) return literal;
  const inside = literal.slice(opening[0].length, -(opening[1]?.length ?? 1));
  return inside.includes("\\") ? inside.replace(/\\(["'`\\])/g, "$1") : inside;
}

/** The text of a comment without its markers and indentation. */
export function uncomment(comment: string): string {
  const isBlock = comment.startsWith("/*");
  const marker = isBlock ? /^(?:\/\*+!?|\*+)/ : /^(?:\/\/+!?|#+:?|--+)/;
  return (isBlock ? comment.slice(0, -2) : comment)
    .split("\n")
    .map((line) =>
      line
        .trim()
        .replace(marker, "")
        .replace(/<\/?summary>/g, "")
        .trim(),
    )
    .join("\n")
    .trim();
}

const patterns = new WeakMap<Grammar, RegExp>();

/** Takes the comments out of a piece of code, and the strings too if asked. */
export function withoutComments(grammar: Grammar, code: string, strings: "keep" | "drop" = "keep"): string {
  if (!/[/#"']|--/.test(code)) return code;
  const pattern =
    patterns.get(grammar) ?? new RegExp(`${grammar.comments.pattern.source}|(${grammar.strings.pattern.source})`, "g");
  patterns.set(grammar, pattern);
  return code.replace(pattern, strings === "keep" ? "$1" : " ");
}
