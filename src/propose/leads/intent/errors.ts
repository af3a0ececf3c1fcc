import { readClause } from "../../../english/clause.ts";
import type { Rewriting } from "../../../english/imperative.ts";
import { isNounPhrase, type Words, wordsOfSentence } from "../../../english/sentence.ts";
import { wordSet } from "../../../english/words.ts";
import type { Context } from "../../context.ts";
import { changedLines } from "../../overview.ts";
import type { Lead } from "../lead.ts";
import { worded } from "./wording.ts";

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
export function errorLeads(context: Context): Lead[] {
  const { phrases, edits } = context.facts;
  const messages = phrases.filter((phrase) => phrase.kind === "error-message");
  if (messages.length > MOST_MESSAGES) return [];
  return messages.flatMap(({ text, path, inside }) => {
    const file = context.byPath.get(path);
    const guarded = edits.some((edit) => edit.kind === "guard-added" && edit.path === path && edit.inside === inside);
    const imperative = guarded ? imperativeOfMessage(wordsOfSentence(text.split(/: |\. /)[0] ?? "")) : undefined;
    if (!imperative || file?.role !== "source") return [];
    return worded({ kind: "error-message", path, lines: changedLines(file) / messages.length }, imperative);
  });
}
