// What a statement of the guidelines asks for: a rule, or a list of types or scopes.
import type { RuleSetting } from "../config.ts";
import { cellsOf, plain, type Statement } from "./statements.ts";

/** What a statement asks of one rule. */
export interface Requirement extends Pick<RuleSetting, "when" | "value"> {
  rule: string;
}

/** A statement and its surroundings, in plain lower case. */
interface Wording {
  text: string;
  lead: string;
  heading: string;
  kind: Statement["kind"];
}

type Recogniser = (wording: Wording) => Requirement | Requirement[] | false | undefined;

/** It holds only sometimes, or is only advice. */
const HEDGE =
  /\b(?:if|when(?:ever)?|where|unless|except|optional(?:ly)?|may|can|could|might|prefer\w*|ideally|try|aim|recommended|usually|generally|either|allowed to)\b|^for\b/;
const NEGATION = /\b(?:not|no|never|don't|doesn't|avoid|without|needn't)\b/;
const OTHER_PART = /\b(?:body|bodies|footers?|bullets?|trailers?|branch\w*|pull requests?|prs?|changelog|tags?)\b/;
const HEADER = /\b(?:subject|header|first line|summary|title)\b/;
const CONVENTIONAL_TEMPLATE =
  /(\[?<?(?:jira|ticket|issue)[\w-]*>?\]? )?<?type>?(?:\(<?scope>?\)|\[optional scope\])!?: <?\w+>?/;
const UPPER_LIMIT =
  /\b(?:under|below|within|at most|max(?:imum)?(?: length)?(?: of| is|:)?|no (?:more|longer) than|(?:less|fewer|shorter) than|not exceed|limit\b[a-z ]{0,30} to|wrap\b[a-z ]{0,30} at) (\d{2,3}) (?:char|column)|\b(\d{2,3}) char\w* or (?:less|fewer)/;

function isAboutHeader({ text, lead, heading }: Wording): boolean {
  return !OTHER_PART.test(text) && (HEADER.test(text) || !OTHER_PART.test(`${heading} ${lead}`));
}

/** Its first clause. What follows a colon or a bracket is most often an example. */
function claimOf(text: string): string {
  return text.split(/: ["'<]| \(|\. |; | - | — /, 1)[0] ?? "";
}

const format: Recogniser = ({ text, heading, kind }) => {
  const template = CONVENTIONAL_TEMPLATE.exec(text);
  const isAlone = template?.index === 0 && /format|structure/.test(heading);
  const isAsked = /\b(?:use|follow|adhere to|conform to)s? (?:the )?\[?conventional commit/.test(text);
  const isFirm = kind !== "code" && !NEGATION.test(claimOf(text)) && !HEDGE.test(text.split(":", 1)[0] ?? "");
  if (!(isAlone || (isAsked && isFirm))) return false;
  const ticket = template?.[1]?.replace(/<?\w[\w-]*>?/, "{ticket}");
  return { rule: "format", value: ticket };
};

const length: Recogniser = (wording) => {
  const { text, lead, heading } = wording;
  const found = UPPER_LIMIT.exec(text);
  const value = Number(found?.[1] ?? found?.[2]);
  // Two figures are two limits, or a soft one and a hard one.
  if (!found || new Set(text.match(/\d+/g)).size > 1) return false;
  const topic = HEADER.test(text) || OTHER_PART.test(text) ? text : `${text} ${lead} ${heading}`;
  if (/\bbody\b/.test(topic)) return /\bwrap|\blines\b|per line/.test(text) && { rule: "body-max-line-length", value };
  if (!isAboutHeader(wording)) return false;
  if (/\bdescription\b/.test(claimOf(text))) return { rule: "subject-max-length", value };
  return HEADER.test(topic) && !/\b(?:scope|type)s?\b/.test(claimOf(text)) && { rule: "subject-length", value };
};

const letterCase: Recogniser = ({ text, heading }) => {
  const claim = claimOf(text);
  if (/\b(?:scope|type|noun|acronym|name|word)s?\b/.test(claim)) return false;
  if (!/description|subject|first letter/.test(`${claim} ${heading}`)) return false;
  const [isCapital, isLower] = [/\bcapital(?:i[sz]ed?| letter)/.test(claim), /\blower[ -]?case/.test(claim)];
  if (isCapital === isLower || (isLower && NEGATION.test(claim))) return false;
  return isLower || NEGATION.test(claim)
    ? { rule: "lowercase-description" }
    : { rule: "subject-case", when: "always", value: "sentence-case" };
};

const OF_THE_HEADER: readonly Recogniser[] = [
  letterCase,
  ({ text }) =>
    /\bimperative\b/.test(text) && !NEGATION.test(text.split("imperative")[0] ?? "") && { rule: "subject-mood" },
  ({ text }) =>
    /\b(?:no|not|never|don't|without|omit)\b[a-z ]{0,40} (?:period|full stop|dot)\b/.test(text) &&
    /\b(?:end|trailing|final)/.test(text) && { rule: "no-trailing-period" },
  ({ text }) =>
    /\bbe specific\b|\b(?:avoid|not|no) vague\b/.test(text) && !/\bscope/.test(text) && { rule: "subject-vague" },
];

const scopeRequired: Recogniser = ({ text, heading }) => {
  const isSaid =
    /^(?:a |the )?scopes? (?:is |are )?(?:always )?(?:required|mandatory)(?:$|[.:;,])/.test(text) ||
    (/^scopes?\b/.test(heading) && /^(?:required|mandatory)(?:$|[.:])/.test(text)) ||
    /^scopes? \((?:required|mandatory)\)$/.test(heading);
  return isSaid && { rule: "missing-scope" };
};

const ticketRequired: Recogniser = ({ text, lead }) => {
  const claim = claimOf(text);
  const isEvery = /\b(?:all|every|each) commit(?: message)?s? must\b/.test(`${lead} ${claim}`);
  const isNamed = /\b(?:reference|include|contain|mention) (?:an? |the )(?:\w+ )?(?:ticket|issue)\b/.test(claim);
  const isRequired = isEvery || /^(?:commit(?: message)?s |messages )?(?:must|always) /.test(claim);
  const isStated = /^(?:an? )?(?:\w+ )?(?:ticket|issue)(?: \w+)? (?:is |are )?(?:required|mandatory)\.?$/.test(claim);
  return ((isNamed && isRequired) || isStated) && !NEGATION.test(claim) && { rule: "ticket-required" };
};

const MATCHES = "(?:must|should) (?:\\w+ly )?(?:match|reflect|be truthful|be accurate)";
const ACCURACY: readonly [RegExp, ...string[]][] = [
  [new RegExp(`\\btype ${MATCHES}.{0,30}(?:change|diff)`), "type-matches-change"],
  [new RegExp(`\\bscope ${MATCHES}.{0,30}(?:file|area)`), "scope-matches-files"],
  [
    new RegExp(`\\b(?:description|subject) ${MATCHES}(?!.{0,20}(?:pattern|format))`),
    "subject-matches-change",
    "names-match-change",
  ],
  [/^mention (?:all )?(?:significant|important|major) changes/, "major-change-mentioned"],
];

/** These state their own condition, which the rule tests. */
const CONDITIONAL: readonly Recogniser[] = [
  ({ text }) => {
    const lines = /(?:>|\bover|\babove|\bmore than|\bexceeding) ?(\d{1,5}) (?:changed )?lines/.exec(text)?.[1];
    const isAsked = /\bbody (?:is )?required|\b(?:include|add|write|require|need|have)s? an? body/.test(text);
    const isFirm = !NEGATION.test(text) && !/\b(?:may|optional|consider|recommended)\b/.test(text);
    return lines !== undefined && isAsked && isFirm && { rule: "body-required", value: Number(lines) };
  },
  ({ text, heading }) =>
    /breaking/.test(heading) && /^(?:add !|mark breaking changes)/.test(text) && { rule: "breaking-change-marked" },
  ({ text }) => ACCURACY.flatMap(([pattern, ...rules]) => (pattern.test(text) ? rules.map((rule) => ({ rule })) : [])),
];

/** What a statement asks for, when that is beyond doubt. */
export function requirementsOf({ kind, text, lead, headings }: Statement): Requirement[] {
  const wording = { kind, text: plain(text), lead: plain(lead), heading: plain(headings.at(-1) ?? "") };
  const isHedged =
    HEDGE.test(wording.text) ||
    (wording.lead.endsWith(":") && (HEDGE.test(wording.lead) || NEGATION.test(wording.lead)));
  const firm = [length, scopeRequired, ticketRequired, ...(isAboutHeader(wording) ? OF_THE_HEADER : [])];
  const recognisers = kind === "code" ? [format] : [format, ...CONDITIONAL, ...(isHedged ? [] : firm)];
  return recognisers.flatMap((recognise) => recognise(wording) || []);
}

/** Values that a statement adds to the list of valid types or scopes. */
export interface Listing {
  of: "type" | "scope";
  values: { value: string; description?: string }[];
}

const NAME = /^[\w@][\w@./-]{0,59}$/;
const LISTED = "(?:(?:valid|allowed|permitted|approved|accepted|commit) )*(type|scope)s?";
const INLINE = new RegExp(`^${LISTED}(?: must be one of:?| are:?|:) (.+)`, "i");
const INTRODUCTION = new RegExp(`^${LISTED}(?: we use| \\((?:required|mandatory)\\)| must be one of| are)?:?$`);
/** The list is not the whole of them. */
const PARTIAL =
  /\b(?:common|such as|e\.g|etc|examples?|includ(?:e|es|ing)|suggested|typical|some|others?|optional|any)\b|\.\.\.|…/;

function bare(text: string): string {
  return text.replace(/[*`"']/g, "").trim();
}

function inlineListing({ text }: Statement): Listing | undefined {
  const [, of, list = ""] = INLINE.exec(bare(text)) ?? [];
  const values = list.replace(/\.$/, "").split(/, (?:and |or )?| (?:and|or|\|) |,/);
  const isWhole =
    values.length > 1 &&
    values.every((value) => NAME.test(value)) &&
    !PARTIAL.test(plain(list).replace(/\bcommon\b/, ""));
  return of && isWhole
    ? { of: of.toLowerCase() as Listing["of"], values: values.map((value) => ({ value })) }
    : undefined;
}

/** `feat - Something new`, `feat: Something new`, or a row. */
function entryOf(statement: Statement): Listing["values"] {
  const [, name = "", rest] = /^(.*?)(?:(?::| [-–—]| \() ?(.*))?$/.exec(bare(statement.text)) ?? [];
  const [names = "", description] = statement.kind === "row" ? cellsOf(statement).map(bare) : [name, rest];
  const values = names.split(/, ?| \/ /).map((value) => value.trim());
  return values.every((value) => NAME.test(value))
    ? values.map((value) => ({ value, description: description || undefined }))
    : [];
}

function topicOf({ kind, lead, headings }: Statement): Listing["of"] | undefined {
  if (kind !== "item" && kind !== "row") return undefined;
  const topic =
    INTRODUCTION.exec(plain(lead)) ?? INTRODUCTION.exec(plain(headings.at(-1) ?? "").replace(/^[^a-z]+/, ""));
  return PARTIAL.test(plain(lead)) || /\b(?:not|never|avoid|deprecated)\b/i.test(lead)
    ? undefined
    : (topic?.[1] as Listing["of"]);
}

/**
 * The statements that list valid types or scopes. A list with any entry that cannot be read is left out whole, since
 * half a list would refuse good commits.
 */
export function listingsOf(statements: readonly Statement[]): Map<Statement, Listing> {
  const listings = new Map<Statement, Listing>();
  const unread = new Set<string>();
  for (const statement of statements) {
    const [inline, of] = [statement.kind === "code" ? undefined : inlineListing(statement), topicOf(statement)];
    const isHeader =
      statement.kind === "row" && /^(?:type|scope|name|prefix)s?$/.test(plain(cellsOf(statement)[0] ?? ""));
    const listing = inline ?? (of && { of, values: isHeader ? [] : entryOf(statement) });
    if (listing) listings.set(statement, listing);
    if (listing?.values.length === 0 && !isHeader) unread.add(listing.of);
  }
  return new Map([...listings].filter(([, { of }]) => !unread.has(of)));
}
