import type { PhraseFact, SymbolFact } from "../../analysis/facts.ts";
import { isSurelyImperative, readClause } from "../../english/clause.ts";
import { imperativesOf, type Rewriting } from "../../english/imperative.ts";
import { isAuxiliary } from "../../english/lexicon.ts";
import { isNounPhrase, type Words, wordsOfSentence } from "../../english/sentence.ts";
import { wordSet } from "../../english/words.ts";
import type { Context } from "../context.ts";
import { changedLines, type Overview, totalLines } from "../overview.ts";
import { type Claim, MOST_PER_KIND } from "./claim.ts";
import { placesOf } from "./places.ts";
import { groundingMeter, worded } from "./sentences.ts";

/** Words that point at the code around a comment, or at its writer. */
const POINTERS = wordSet(
  "we we're we'll we've i you our us this these here above below it it's them they otherwise following future later now",
);
/** In a comment, these tell a step of the code; in a subject they would claim an edit, or say nothing. */
const STEPS = wordSet(
  "add remove delete update create get set check find build call try see let move fix start run read loop iterate rename test return define initialize continue",
);
const NEEDS = wordSet("need want have");
/** In a larger change, a comment tells one step of many, or has only moved. */
const MOST_COMMENTS = 8;
const MOST_LINES = 200;

/** "We need to flush first" is about "flush first". */
function withoutPreamble(words: Words): Words {
  const start = words[0] === "we" ? 1 : 0;
  return NEEDS.has(words[start] ?? "") && words[start + 1] === "to" ? words.slice(start + 2) : words;
}

function imperativeOfComment(text: string): Rewriting | undefined {
  const clause = readClause(withoutPreamble(wordsOfSentence(text.replace(/ \([^)]*\)/g, ""))));
  // "the lock must be held" states what the code now sees to.
  if (clause?.subject.length && /^(?:must|should)$/.test(clause.modal ?? "")) return imperativesOf(clause)[0];
  if (!clause || clause.subject.length > 0 || !/^(?:base|third)$/.test(clause.verb.form) || clause.rest.length < 2)
    return undefined;
  const isLikely = clause.rest.length > 2 && !clause.rest.some(isAuxiliary) && /^[A-Z]/.test(text);
  if (clause.modal === "can" || (clause.modal === undefined && !isSurelyImperative(clause) && !isLikely))
    return undefined;
  if ((STEPS.has(clause.verb.base) && !clause.negated) || isAuxiliary(clause.rest[1] ?? "")) return undefined;
  return imperativesOf(clause).at(-1);
}

/** "Copy the map to avoid a race" is about "avoid a race". */
function goalOfComment(text: string): Rewriting | undefined {
  const words = wordsOfSentence(text);
  const at = words.findIndex((word) => /^(?:avoid|prevent|ensure)s?$/.test(word));
  const isGoal = at > 0 && /^(?:to|this|which|that)$/.test(words[at - 1] ?? "") && words.length - at > 2;
  return isGoal ? { rule: "goal", words: [(words[at] ?? "").replace(/s$/, ""), ...words.slice(at + 1)] } : undefined;
}

function isSelfContained(claim: Claim): boolean {
  return !claim.slots.text?.split(" ").some((word) => POINTERS.has(word.toLowerCase()));
}

function isInSource({ path }: PhraseFact | SymbolFact, { byPath }: Overview): boolean {
  const file = byPath.get(path);
  return file?.role === "source" && file.nature === "content";
}

/** New comments in the imperative, which the new code beside them carries out. */
export function commentClaims(context: Context): Claim[] {
  const comments = context.facts.phrases.filter((phrase) => phrase.kind === "comment" && isInSource(phrase, context));
  if (comments.length === 0 || comments.length > MOST_COMMENTS) return [];
  if (totalLines(context.mainFiles) > MOST_LINES) return [];
  const measure = groundingMeter(context, "source");
  const count = comments.length === 1 ? "one" : comments.length <= 3 ? "few" : "many";
  const claims = comments.flatMap(({ text, path, inside }) => {
    const file = context.byPath.get(path);
    if (!file) return [];
    const lines = file.editedLines / comments.filter((comment) => comment.path === path).length;
    const source = {
      kind: "comment",
      path,
      lines,
      places: placesOf([{ path, inside: inside ? [inside] : [] }], context).slice(0, 1),
      traits: [count, ...measure(text).traits],
    } as const;
    return [imperativeOfComment(text), goalOfComment(text)].flatMap((imperative) =>
      imperative ? worded(source, imperative) : [],
    );
  });
  return claims
    .filter(isSelfContained)
    .sort((a, b) => b.lines - a.lines)
    .slice(0, 2 * MOST_PER_KIND);
}

/** "Foo parses the history" and "Parses the history" both give "parse the history". */
function purposeOf({ name, doc = "" }: SymbolFact): Rewriting | undefined {
  const [sentence = ""] = doc.slice(0, 300).split(/\.(?:\s|$)|\n(?:\n|[@A-Z])/);
  const words = wordsOfSentence(sentence.replaceAll("\n", " "));
  const named = words[0]?.replaceAll("`", "").toLowerCase() === name.toLowerCase();
  const clause = readClause(named ? words.slice(1) : words);
  if (!clause || clause.subject.length > 0 || clause.negated || clause.modal === "can") return undefined;
  const { base, form } = clause.verb;
  if (base === "implement" || base === "add" || base === name.toLowerCase()) return undefined;
  return (form === "base" || form === "third") && isSurelyImperative(clause) ? imperativesOf(clause)[0] : undefined;
}

/** New declarations whose doc comments say what they are for. */
export function docCommentClaims(context: Context): Claim[] {
  const documented = context.facts.symbols
    .filter((symbol) => symbol.change === "added" && symbol.doc !== undefined && isInSource(symbol, context))
    .sort((a, b) => Number(b.public) - Number(a.public) || b.lines - a.lines);
  return documented.slice(0, 2).flatMap((symbol) => {
    const { name, path, lines, kind } = symbol;
    const purpose = purposeOf(symbol);
    const traits = [
      symbol.public ? "public" : "private",
      `symbol:${kind}`,
      documented.length === 1 ? "one" : "several",
    ];
    return purpose
      ? worded({ kind: "doc-comment", path, lines, traits }, purpose, { name }).filter(isSelfContained)
      : [];
  });
}

const FAULTS = wordSet("invalid unknown unsupported unrecognized duplicate malformed empty negative missing");
const MOST_MESSAGES = 2;

/** "invalid port" gives "reject invalid port", and "port must be a number" gives "require port to be a number". */
function imperativeOfMessage(words: Words): Rewriting | undefined {
  const [first = "", ...others] = words;
  const fault = first.toLowerCase();
  if (FAULTS.has(fault) && isNounPhrase(others)) {
    return { rule: "fault", words: [fault === "missing" ? "report" : "reject", fault, ...others] };
  }
  const clause = readClause(words);
  if (!clause || !isNounPhrase(clause.subject)) return undefined;
  const { subject, modal, negated, verb, rest } = clause;
  if (modal === "must" && !negated && !rest.includes("to"))
    return { rule: "must", words: ["require", ...subject, "to", verb.base, ...rest] };
  if (verb.base !== "be" || rest.length !== 1) return undefined;
  if (!negated && rest[0] === "required") return { rule: "required", words: ["require", ...subject] };
  const forbidden = negated && FAULTS.has(rest[0] ?? "") && subject.length === 1;
  return forbidden ? { rule: "forbidden", words: ["reject", ...rest, ...subject] } : undefined;
}

/** The message of a new guard in old code says what is refused from now on. */
export function errorClaims(context: Context): Claim[] {
  const { phrases, edits } = context.facts;
  const messages = phrases.filter((phrase) => phrase.kind === "error-message");
  if (messages.length > MOST_MESSAGES) return [];
  return messages.flatMap(({ text, path, inside }) => {
    const file = context.byPath.get(path);
    const guarded = edits.some(
      (edit) => edit.kind === "guard-added" && edit.path === path && edit.inside.includes(inside ?? ""),
    );
    const imperative = guarded ? imperativeOfMessage(wordsOfSentence(text.split(/: |\. /)[0] ?? "")) : undefined;
    if (!imperative || file?.role !== "source") return [];
    return worded({ kind: "error-message", path, lines: changedLines(file) / messages.length }, imperative);
  });
}
