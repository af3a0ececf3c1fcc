import { cellsOf, plain, type Statement } from "./statements.ts";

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
