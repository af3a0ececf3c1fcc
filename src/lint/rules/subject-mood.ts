import { firstLetterOf, withFirstLetter } from "../../convention/first-letter.ts";
import { DETERMINERS, isAuxiliary, PREPOSITIONS } from "../../propose/english/lexicon.ts";
import { readVerb } from "../../propose/english/verbs.ts";
import { wordSet } from "../../text/words.ts";
import { faultAt, quoted, replacing, SECTIONS } from "../checks/pieces.ts";
import type { Rule } from "../rule.ts";

/** Verbs that open so many subjects that `added` or `fixing` there is hardly ever an adjective or a noun. */
const USUAL_VERBS = wordSet(
  `add adjust allow avoid bump change clarify correct create delete drop enable ensure fix implement improve introduce make
   move prevent refactor remove rename replace rewrite simplify update upgrade`,
);

/** Not `failed requests`, `logging level`, `changes to the parser` or `deleted files are restored`. */
function inflectedVerb(subject: string): { written: string; order: string } | undefined {
  const [written = "", ...rest] = subject.split(" ", 20);
  const verb = /^[A-Za-z][a-z]+$/.test(written) ? readVerb(written.toLowerCase()) : undefined;
  const next = rest[0]?.toLowerCase() ?? "";
  if (!verb || verb.form === "base" || rest.some(isAuxiliary)) return undefined;
  if (verb.form !== "past" && (next === "" || PREPOSITIONS.has(next))) return undefined;
  if (!USUAL_VERBS.has(verb.base) && !DETERMINERS.has(next)) return undefined;
  return { written, order: withFirstLetter(verb.base, firstLetterOf(written) ?? "lower") };
}

export const subjectMood: Rule = {
  name: "subject-mood",
  section: SECTIONS.subject,
  check: ({ subject }) => {
    const verb = inflectedVerb(subject.text);
    return (
      verb &&
      faultAt(subject, `The subject starts with ${quoted(verb.written)}; write it as an order: ${quoted(verb.order)}.`)
    );
  },
  reword: (parts) => {
    const verb = inflectedVerb(parts.subject.text);
    return (
      verb && replacing(parts, { ...parts.subject, text: verb.written }, verb.order, "puts the verb in the imperative")
    );
  },
};
