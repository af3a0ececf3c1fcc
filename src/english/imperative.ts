import { type Clause, readClause, restInflected } from "./clause.ts";
import { CONJUNCTIONS, isFunctionWord, PREPOSITIONS, SUBORDINATORS } from "./lexicon.ts";
import type { Words } from "./sentence.ts";
import { gerundOf, readVerb, thirdPersonOf } from "./verbs.ts";
import { wordSet } from "./words.ts";

/** One way to give a sentence in the imperative. */
export interface Rewriting {
  /** Names the rule, so that a ranker can learn how far to trust it. */
  rule: string;
  words: Words;
}

/** A rule, and what it gives if it applies. */
type Attempt = [rule: string, words: Words | undefined];

/** Verbs that describe a state, which nobody can be told to do. */
const STATES = wordSet(
  "be have work exist contain remain stay succeed behave match appear become happen occur survive go do",
);
const MISHAPS = wordSet("crash panic hang deadlock leak overflow");
const IDLE_ENDINGS = wordSet("correctly properly successfully");

function withoutIdleEnding(words: Words): Words {
  return IDLE_ENDINGS.has(words.at(-1) ?? "") ? words.slice(0, -1) : words;
}

/** The verb and all that follows it, in the base form. */
function basePhrase(clause: Clause): Words | undefined {
  const rest = restInflected(clause, "base", (base) => base);
  return rest && [...clause.adverbs, clause.verb.base, ...withoutIdleEnding(rest)];
}

/** "rejecting empty input" */
export function gerundPhrase(clause: Clause): Words | undefined {
  const rest = restInflected(clause, "gerund", gerundOf);
  return rest && [...clause.adverbs, gerundOf(clause.verb.base), ...withoutIdleEnding(rest)];
}

function isPlural(subject: Words): boolean | undefined {
  // The head of a longer subject cannot be told.
  if (subject.slice(1).some(isFunctionWord)) return undefined;
  const head = subject.at(-1) ?? "";
  if (readVerb(subject[0] ?? "")?.form === "gerund" && subject.length > 1) return undefined;
  return head === head.toLowerCase() && head.endsWith("s") && !"sui".includes(head.at(-2) ?? "");
}

/** The sentence as a plain fact, without "should": "the parser rejects empty input". */
export function statementOf(clause: Clause): Words | undefined {
  const { subject, modal, negated, adverbs, verb, written, rest } = clause;
  if (subject.length === 0) return undefined;
  const not = negated ? ["not"] : [];
  if (modal === "can") return [...subject, negated ? "cannot" : "can", ...adverbs, written, ...rest];
  if (modal === undefined && !negated) return [...subject, ...adverbs, written, ...rest];
  const plural = modal === "does" || verb.form === "third" ? false : modal === "do" || isPlural(subject);
  if (plural === undefined) return undefined;
  if (verb.base === "be") return [...subject, plural ? "are" : "is", ...not, ...adverbs, ...rest];
  if (negated || plural) {
    const phrase = basePhrase(clause);
    return phrase && [...subject, ...(negated ? [plural ? "do" : "does", "not"] : []), ...phrase];
  }
  const inflected = restInflected(clause, "third", thirdPersonOf);
  return inflected && [...subject, ...adverbs, thirdPersonOf(verb.base), ...inflected];
}

/** "empty input is rejected" is about "reject empty input". */
function activeOf({ subject, negated, adverbs, rest }: Clause): Clause | undefined {
  const denied = rest[0] === "not" || rest[0] === "never";
  const [participle = "", ...after] = rest.slice(denied || rest[0] === "now" ? 1 : 0);
  const verb = readVerb(participle);
  const next = withoutIdleEnding(after)[0];
  if (verb?.form !== "past" || subject.length === 0 || after.some((word) => word === "by" || CONJUNCTIONS.has(word)))
    return undefined;
  if (next !== undefined && !PREPOSITIONS.has(next) && !SUBORDINATORS.has(next)) return undefined;
  const active = { ...verb, form: "base" } as const;
  return {
    subject: [],
    negated: negated || denied,
    adverbs,
    verb: active,
    written: verb.base,
    rest: [...subject, ...after],
  };
}

function prohibitions(clause: Clause): Attempt[] {
  const { verb, rest, adverbs } = clause;
  const [base, gerund] = [basePhrase(clause), gerundPhrase(clause)];
  if (adverbs.includes("only") || rest.includes("but")) return [];
  const mishap = MISHAPS.has(verb.base) && (PREPOSITIONS.has(rest[0] ?? "") || SUBORDINATORS.has(rest[0] ?? ""));
  if (verb.base === "error") return [["do-not", base && ["do", "not", ...base]]];
  if (mishap) return [["mishap", gerund && ["avoid", ...gerund]]];
  return [
    ["avoid", gerund && ["avoid", ...gerund]],
    ["do-not", base && ["do", "not", ...base]],
  ];
}

/** Imperatives made from the verb and what follows it, whoever the subject is. */
function imperativesOfPredicate(clause: Clause): Attempt[] {
  const { modal, negated, verb, rest } = clause;
  if (rest.length === 0) return [];
  if (verb.base === "be" && rest[0] === "able" && rest[1] === "to") {
    const ability = readClause([negated ? "cannot" : "can", ...rest.slice(2)]);
    return ability ? imperativesOfPredicate(ability) : [];
  }
  if (verb.base === "work" && !negated) {
    return rest[0] === "with" || rest[0] === "for"
      ? [["works-with", ["support", ...withoutIdleEnding(rest.slice(1))]]]
      : [];
  }
  if (STATES.has(verb.base)) return [];
  if (modal === "can") {
    const gerund = gerundPhrase(clause);
    return [["can", gerund && [negated ? "disallow" : "allow", ...gerund]]];
  }
  return negated ? prohibitions(clause) : [[modal === undefined ? verb.form : "should", basePhrase(clause)]];
}

function imperativesWithSubject(clause: Clause): Attempt[] {
  const { subject, modal, negated, verb, rest } = clause;
  const [statement, base, gerund] = [statementOf(clause), basePhrase(clause), gerundPhrase(clause)];
  const attempts: Attempt[] = [["ensure", statement && ["ensure", ...statement]]];
  if (verb.base === "work" && rest.length === 0) return [];
  if (modal === "can") return negated ? attempts : [["allow-to", base && ["allow", ...subject, "to", ...base]]];
  if (verb.base === "be") {
    const active = activeOf(clause);
    const turned = active ? imperativesOfPredicate(active) : [];
    return turned.length > 0 ? turned.map(([rule, words]) => [`passive-${rule}`, words]) : attempts;
  }
  if (negated) return [["prevent-from", gerund && ["prevent", ...subject, "from", ...gerund]], ...attempts];
  const made = subject.length <= 3 && rest.length > 0 && verb.base !== "have" && verb.base !== "make";
  return made ? [["make", base && ["make", ...subject, ...base]], ...attempts] : attempts;
}

/** The ways to say a clause in the imperative; none when no rule is safe. */
export function imperativesOf(clause: Clause): Rewriting[] {
  const attempts = clause.subject.length > 0 ? imperativesWithSubject(clause) : imperativesOfPredicate(clause);
  return attempts.flatMap(([rule, words]) => (words && words.length > 1 ? [{ rule, words }] : []));
}
