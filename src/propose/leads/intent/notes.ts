import { type Clause, readClause, restInflected } from "../../../english/clause.ts";
import { gerundPhrase, imperativesOf, type Rewriting } from "../../../english/imperative.ts";
import { isAuxiliary } from "../../../english/lexicon.ts";
import { isNounPhrase, type Words, wordsOfSentence } from "../../../english/sentence.ts";
import { wordSet } from "../../../english/words.ts";
import { unique } from "../../../text/lists.ts";
import type { Context } from "../../context.ts";
import { totalLines } from "../../overview.ts";
import type { Lead } from "../lead.ts";
import { worded } from "./wording.ts";

const MOST_NOTES = 2;
const DEFECTS = wordSet("bug issue problem");

function imperativesOfNote(words: Words): Rewriting[] {
  const clause = readClause(words);
  if (!clause)
    return words[0] === "New" && !words.some(isAuxiliary) ? [{ rule: "new", words: ["add", ...words.slice(1)] }] : [];
  const { subject, modal, negated, verb, adverbs } = clause;
  // Without "now" or "no longer", a statement may describe the defect that was fixed.
  if (subject.length > 0) return words.includes("now") || words.includes("longer") ? imperativesOf(clause) : [];
  if (verb.form === "gerund" || verb.base === "be" || clause.rest.length === 0) return [];
  if (modal === "do" && negated) return [{ rule: "as-written", words }];
  if (modal !== undefined || negated) return imperativesOf(clause);
  const rest = restInflected(clause, "base", (base) => base);
  if (!rest || (verb.nounLike && rest.slice(0, 4).some(isAuxiliary))) return [];
  return [{ rule: verb.form === "base" ? "as-written" : verb.form, words: [...adverbs, verb.base, ...rest] }];
}

/** The symptom in "fix a bug where X fails" or "fix an issue that caused X to fail". */
function symptomIn([verb, , defect = "", link = "", ...rest]: Words): Clause | undefined {
  if (verb !== "fix" || !DEFECTS.has(defect)) return undefined;
  const effect = link === "causing" ? rest : rest[0] === "caused" ? rest.slice(1) : undefined;
  if (effect?.includes("to")) return readClause(effect.with(effect.indexOf("to"), "should"));
  return link === "where" || link === "that" ? readClause(rest) : undefined;
}

/** "fix a bug where X is lost" gives "fix X being lost". */
function remediesOf(imperative: Words): Rewriting[] {
  const symptom = symptomIn(imperative);
  if (!symptom || !isNounPhrase(symptom.subject)) return [];
  const { subject, modal, negated, rest } = symptom;
  if (modal === "can") return negated ? imperativesOf({ ...symptom, negated: false }) : [];
  const denied = rest[0] === "not";
  const gerund = gerundPhrase(denied ? { ...symptom, rest: rest.slice(1) } : symptom);
  if (!gerund || gerund[1]?.endsWith("ing")) return [];
  return [{ rule: "symptom", words: ["fix", ...subject, ...(negated || denied ? ["not"] : []), ...gerund] }];
}

/** The change's own note. A release's list of notes speaks of other commits. */
export function noteLeads(context: Context): Lead[] {
  const { notes, versions } = context.facts;
  const [main] = context.mainFiles;
  const texts = unique(notes.map((note) => note.text));
  if (!main || main.role === "note" || versions.length > 0 || texts.length > MOST_NOTES) return [];
  return texts.flatMap((text) => {
    const category = notes.find((note) => note.text === text)?.category ?? "none";
    const traits = [`category:${category}`, texts.length === 1 ? "one" : "few"];
    const source = {
      kind: "note",
      path: main.path,
      lines: totalLines(context.mainFiles) / texts.length,
      intent: true,
      traits,
    };
    const imperatives = imperativesOfNote(wordsOfSentence(text));
    return [...imperatives, ...imperatives.flatMap((imperative) => remediesOf(imperative.words))].flatMap(
      (imperative) => worded(source, imperative),
    );
  });
}
