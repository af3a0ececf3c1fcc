import { readClause, restInflected } from "../../english/clause.ts";
import { isAuxiliary } from "../../english/lexicon.ts";
import { imperativesOf, type Rewriting } from "../../english/rewrite.ts";
import { type Words, wordsOfSentence } from "../../english/sentence.ts";
import type { Evidence } from "../../evidence.ts";
import { totalLines } from "../../overview.ts";
import { type Lead, unique } from "../lead.ts";
import { worded } from "./wording.ts";

const MOST_NOTES = 2;
const DEFECTS: readonly string[] = ["bug", "issue", "problem"];

/** "fix a bug where the list is empty" holds the symptom: "the list is empty". */
function symptomIn(order: Words): Words | undefined {
  const [verb, , defect = "", link] = order;
  return verb === "fix" && DEFECTS.includes(defect) && (link === "where" || link === "that")
    ? order.slice(4)
    : undefined;
}

function ordersOfNote(words: Words): Rewriting[] {
  const clause = readClause(words);
  if (!clause) return [];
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

/** "fix a bug where X is lost" gives "prevent X from being lost". */
function remediesOf(order: Words): Rewriting[] {
  const symptom = readClause(symptomIn(order) ?? []);
  if (!symptom || symptom.subject.length === 0 || symptom.modal === "can" || symptom.rest[0] === "not") return [];
  if (symptom.verb.base === "be" || symptom.verb.base === "fail") return [];
  const [remedy] = imperativesOf({ ...symptom, negated: !symptom.negated });
  return remedy ? [{ rule: "remedy", words: remedy.words }] : [];
}

/** The change's own note. A release's list of notes speaks of other commits. */
export function noteLeads({ overview }: Evidence): Lead[] {
  const { notes, versions } = overview.facts;
  const [main] = overview.mainFiles;
  const texts = unique(notes.map((note) => note.text));
  if (!main || main.role === "note" || versions.length > 0 || texts.length > MOST_NOTES) return [];
  return texts.flatMap((text) => {
    const category = notes.find((note) => note.text === text)?.category ?? "none";
    const traits = [`category:${category}`, texts.length === 1 ? "one" : "few"];
    const source = {
      kind: "note",
      path: main.path,
      lines: totalLines(overview.mainFiles) / texts.length,
      intent: true,
      traits,
    };
    const orders = ordersOfNote(wordsOfSentence(text));
    return [...orders, ...orders.flatMap((order) => remediesOf(order.words))].flatMap((order) => worded(source, order));
  });
}
