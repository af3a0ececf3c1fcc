import { firstLetterOf, withFirstLetter } from "../../convention/render.ts";
import { saysNothing } from "../../english/vagueness.ts";
import { inflectedOpening } from "../../english/verbs.ts";
import { faultAt, quoted, type Rule, replacing, SECTIONS, TEXTS, textsIn } from "../rule.ts";

/** The imperative takes the case of the word that it replaces. */
function inflectedVerb(subject: string): { written: string; imperative: string } | undefined {
  const verb = inflectedOpening(subject);
  return verb && { ...verb, imperative: withFirstLetter(verb.imperative, firstLetterOf(verb.written) ?? "lower") };
}

const subjectMood: Rule = {
  name: "subject-mood",
  section: SECTIONS.subject,
  check: ({ subject }) => {
    const verb = inflectedVerb(subject.text);
    return (
      verb &&
      faultAt(
        subject,
        `The subject starts with ${quoted(verb.written)}; use the imperative: ${quoted(verb.imperative)}.`,
      )
    );
  },
  reword: (parts) => {
    const verb = inflectedVerb(parts.subject.text);
    return (
      verb &&
      replacing(parts, { ...parts.subject, text: verb.written }, verb.imperative, "puts the verb in the imperative")
    );
  },
};

/** A subject made only of words that fit any commit. The value adds whole phrases. */
const subjectVague: Rule = {
  name: "subject-vague",
  section: SECTIONS.subject,
  value: TEXTS,
  check: ({ subject }, { value }) => {
    const words = subject.text
      .toLowerCase()
      .split(/[\s.,!]+/)
      .filter(Boolean);
    const isListed = textsIn(value).some((phrase) => phrase.toLowerCase() === words.join(" "));
    const isVague = isListed || (subject.text !== "" && saysNothing(subject.text));
    return isVague && faultAt(subject, `The subject ${quoted(subject.text)} does not say what changes.`);
  },
};

export const WORDING_RULES: readonly Rule[] = [subjectMood, subjectVague];
