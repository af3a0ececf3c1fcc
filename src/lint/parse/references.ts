import type { ParserOptions } from "../../config/config.ts";

const ACTIONS = ["close", "closes", "closed", "fix", "fixes", "fixed", "resolve", "resolves", "resolved"];
const LINK = /\bhttps?:\/\/[-@:%+.~#?&/=]*\w/;

/** A pattern that matches any of the words. Without words, it matches nothing. */
export function anyOf(words: readonly string[]): string {
  const escaped = words.flatMap((word) => (word.trim() === "" ? [] : RegExp.escape(word.trim())));
  return escaped.length === 0 ? "(?!)" : `(?:${escaped.join("|")})`;
}

/**
 * Tells a line that names an issue, as commitlint's parser does: where the line has a word such as `fixes`, only what
 * follows that word counts, and a stretch with a link in it never does.
 */
export function referenceTest(options: ParserOptions = {}): (line: string) => boolean {
  const { issuePrefixes = ["#"], issuePrefixesCaseSensitive, referenceActions = ACTIONS } = options;
  const issue = new RegExp(
    `${anyOf(issuePrefixes)}[\\w-]{1,200}(?![^\\s,;)\\]])`,
    issuePrefixesCaseSensitive ? "" : "i",
  );
  const action = anyOf(referenceActions);
  const clause = new RegExp(`${action}\\s+([^]*?)(?=${action}|$)`, "gi");
  const mention = new RegExp(anyOf(issuePrefixes), "i");
  return (line) => {
    if (!mention.test(line)) return false;
    const clauses = Array.from(line.matchAll(clause), (match) => match[1] ?? "");
    return (clauses.length > 0 ? clauses : [line]).some((text) => issue.test(text) && !LINK.test(text));
  };
}
