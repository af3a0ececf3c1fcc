import { type Clause, readClause, restInflected } from "../../english/clause.ts";
import { gerundPhrase, imperativesOf, type Rewriting } from "../../english/imperative.ts";
import { isAuxiliary, isFunctionWord } from "../../english/lexicon.ts";
import { isNounPhrase, type Words, wordsOfSentence } from "../../english/sentence.ts";
import { specificWords } from "../../english/vagueness.ts";
import { readVerb } from "../../english/verbs.ts";
import { phraseOf, wordSet } from "../../english/words.ts";
import { unique } from "../../text/lists.ts";
import type { Context } from "../context.ts";
import { totalLines } from "../overview.ts";
import type { Claim } from "./claim.ts";
import { changelogClaims } from "./dependencies.ts";
import { groundingMeter, worded } from "./sentences.ts";

const MOST_NOTES = 2;
const DEFECTS = wordSet("bug issue problem");

function imperativesOfNote(words: Words): Rewriting[] {
  const clause = readClause(words);
  if (!clause) {
    if (words.length < 2 || words.some(isAuxiliary)) return [];
    const [first = "", ...rest] = words;
    if (first === "New") return [{ rule: "new", words: ["add", ...rest] }];
    // A note that only names a thing announces it.
    return [{ rule: "thing", words: ["add", /^[A-Z][a-z]+$/.test(first) ? first.toLowerCase() : first, ...rest] }];
  }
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
export function noteClaims(context: Context): Claim[] {
  const { notes, versions } = context.facts;
  const [main] = context.mainFiles;
  const texts = unique(notes.map((note) => note.text));
  if (!main || versions.length > 0 || changelogClaims(context).length > 0 || texts.length > MOST_NOTES) return [];
  return texts.flatMap((text) => {
    const category = notes.find((note) => note.text === text)?.category ?? "none";
    const traits = [
      main.role === "note" ? "alone" : "beside",
      `category:${category}`,
      texts.length === 1 ? "one" : "few",
    ];
    const source = {
      kind: "note" as const,
      path: main.path,
      lines: totalLines(context.mainFiles) / texts.length,
      intent: true,
      traits,
    };
    const imperatives = imperativesOfNote(wordsOfSentence(text.split(/: |; | [—–-] /)[0] ?? ""));
    return [...imperatives, ...imperatives.flatMap((imperative) => remediesOf(imperative.words))].flatMap(
      (imperative) => worded(source, imperative),
    );
  });
}

/** A migration's file is named with a sentence: `20240918_add_households_filter_to_meal_plans.py`. */
export function migrationClaims({ files, mainFiles }: Context): Claim[] {
  const paths = files
    .filter(({ status, path }) => status === "added" && /migrat|alembic/.test(path))
    .map(({ path }) => path);
  const names = unique(
    paths.map((path) => /\d[\d._-]*_(?:[\da-f]{12}_)?([a-z][a-z_\d-]+[a-z])(?:\/\w+)?\.[\w.]+$/.exec(path)?.[1]),
  );
  const [first = "", ...rest] = names.length === 1 ? (names[0]?.split(/[-_]/) ?? []) : [];
  if (!mainFiles[0] || rest.length === 0 || rest.includes("more") || first === "auto") return [];
  const verb = readVerb(first);
  const words =
    verb && !verb.nounLike ? [verb.base === "create" ? "add" : verb.base, ...rest] : ["add", first, ...rest];
  const source = { kind: "migration", path: mainFiles[0].path, lines: totalLines(mainFiles), intent: true } as const;
  return worded(source, { rule: verb ? "verb" : "thing", words: phraseOf(words).split(" ") });
}

const JUNK = wordSet(
  "wip tmp temp try draft misc stuff things changes fixes updates patch branch my new old backup copy pr",
);
const FAILURES = wordSet("error errors bug crash panic failure");

/** A branch holds many commits, so its words count only when this change bears them out. */
export function branchClaims(context: Context): Claim[] {
  const { words, type } = context.branch;
  const { mainFiles } = context;
  const [[main], [first = "", ...rest]] = [mainFiles, words];
  if (!main || rest.length === 0 || isFunctionWord(words.at(-1) ?? "")) return [];
  if (words.some((word) => JUNK.has(word) || !/^[a-z]+\d{0,3}$/.test(word))) return [];
  const verb = readVerb(first);
  // In `fix/parse-error` the first word is no imperative.
  const namesDefect = type === "fix" && FAILURES.has(rest[0] ?? "");
  const isImperative = verb !== undefined && verb.form !== "gerund" && !verb.nounLike && !namesDefect;
  const measure = groundingMeter(context, main.role);
  const own = (isImperative ? rest : words).join(" ");
  const grounding = measure(own);
  // "page" is borne out by any page, so it is the other words that must all be there.
  const distinctive = specificWords(own);
  if (distinctive.length === 0 || measure(distinctive.join(" ")).share < 0.6) return [];
  const traits = [...grounding.traits, `branch:${type ?? "none"}`];
  const source = { path: main.path, lines: totalLines(mainFiles), intent: true, traits };
  if (isImperative)
    return worded({ ...source, kind: "branch-order" }, { rule: verb.form, words: [verb.base, ...rest] });
  return isNounPhrase(words) ? worded({ ...source, kind: "branch-topic" }, { rule: "thing", words }) : [];
}
