const COMMIT = String.raw`(?=[a-f]*\d)[\da-f]{7,40}\b`;
const TICKET = String.raw`\[?(?:(?:[\w.-]{1,40}\/[\w.-]{1,40}|PR)?#\d+|${COMMIT}|https?:\/\/[^\s)]+(?![^\s)]))\]?`;
const CREDIT = String.raw`(?:(?:by|see|fixes|closes|PR|issue) )?(?:${TICKET}|@[\w-]+(?![\w-]))`;

// "(#12, by @ann)", "[#12]", "#12 abc1234 Thanks @ann! - ", ", closes #12" and " by @ann in #12"
const BRACKETED = new RegExp(String.raw` ?[([]${CREDIT}(?:[, ]+${CREDIT}){0,5}[)\]]`, "gi");
const LEADING = new RegExp(String.raw`^(?: ?(?:#\d+|${COMMIT}|Thanks @[\w-]+)[:!]?(?= ))+ (?:- )?`);
const TRAILING =
  /(?:,? (?:closes|fixes)|,? (?:by|thanks(?: to)?) @[\w-]+.*| -|:)$|,? (?:closes |fixes |in )?#\d+(?:,? #\d+)*$/i;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|incl|cf)|\.)[.!](?: |$)/;

/** The first sentence of a note in plain text, without ticket numbers and credits. */
export function firstSentence(text: string): string {
  const bare = text.replace(BRACKETED, "").replace(LEADING, "").trim();
  const end = bare.search(SENTENCE_END);
  return (end < 0 ? bare : bare.slice(0, end)).replace(TRAILING, "");
}
