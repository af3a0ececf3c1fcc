const WORD = /[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g;
const WORD_OR_VERSION = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+(?:\.\d+)*/g;
const STOP_WORDS = wordSet("a an the to of in on for and or with from by at as is be it when");

/** The lower-case words of identifiers or prose: `parseHTTPBody` gives parse, http, body. */
export function splitWords(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.toLowerCase());
}

/** The words of a subject that carry meaning, with identifiers split and versions whole. */
export function contentWords(text: string): string[] {
  return (text.match(WORD_OR_VERSION) ?? []).map((word) => word.toLowerCase()).filter((word) => !STOP_WORDS.has(word));
}

/** Short enough to be found in the word's other forms: `parsing` and `parser` both give `pars`. */
export function rootOf(word: string): string {
  const bare = word.replace(/\d+$/, "").replace(/(?:ies|ied|ing|ions?|ers?|ed|es|ly|[esy])$/, "");
  return (bare.length >= 3 ? bare.replace(/(?<=..)(.)\1$/, "$1") : word).slice(0, 6);
}

/** The words of a list that is written as prose. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** `a`, `a and b`, `a, b and c`. */
export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** `1 file`, `2 files`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Near enough to tell that two words are the same: `status` and `class` stay as they are. */
export function singularOf(word: string): string {
  if (word.length < 4 || !word.endsWith("s") || "siu".includes(word.charAt(word.length - 2))) return word;
  return word.endsWith("ies") ? `${word.slice(0, -3)}y` : word.slice(0, /(?:ch|sh|x|ss)es$/.test(word) ? -2 : -1);
}

const ACRONYMS = wordSet(
  `ai api ast aws cli cors cpu csp csrf css csv db dns ec2 eks gpg gpu html http https iam id ip json jsx jwt kms ldap llm lsp
   mcp mfa oidc os otp pdf pkce png pwa qr rss rtl s3 saml scim sdk seo smtp sql sqs ssh ssl sso ssr svg tcp tls totp ttl ui
   uri url utc uuid vpc xml yaml`,
);

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  `OAuth OAuth2 IPv4 IPv6 GitHub GitLab GraphQL TypeScript JavaScript WebSocket WebAuthn OpenAPI OpenAI OpenID YouTube
   PostgreSQL MySQL SQLite PowerShell iOS macOS Android Docker Linux URLs IDs APIs`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);

/** Words as they stand in a sentence: `oidc`, `client` give "OIDC client". */
export function phraseOf(words: readonly string[]): string {
  const text = words.map((word) => (ACRONYMS.has(word) ? word.toUpperCase() : (SPELLINGS.get(word) ?? word))).join(" ");
  return text
    .replace(/\bo auth/, "OAuth")
    .replace(/\bgit hub\b/, "GitHub")
    .replace(/\b([il]\d\d) n\b/, "$1n");
}
