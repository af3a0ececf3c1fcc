import { wordSet } from "../../text/words.ts";
import { faultAt, quoted, SECTIONS } from "../checks/pieces.ts";
import { TEXTS, textsIn } from "../checks/values.ts";
import type { Rule } from "../rule.ts";

const EMPTY_WORDS = wordSet(
  `a again and another bug bugs change changed changes code commit few file files fix fixed fixes improvement improvements
   issue issues it minor misc more oops quick small some stuff temp the things tmp tweak tweaks update updated updates
   various wip work`,
);

/** A subject made only of words that fit any commit. The value adds whole phrases. */
export const subjectVague: Rule = {
  name: "subject-vague",
  section: SECTIONS.subject,
  value: TEXTS,
  check: ({ subject }, { value }) => {
    const words = subject.text
      .toLowerCase()
      .split(/[\s.,!]+/)
      .filter(Boolean);
    const isListed = textsIn(value).some((phrase) => phrase.toLowerCase() === words.join(" "));
    const isVague = isListed || (words.length > 0 && words.every((word) => EMPTY_WORDS.has(word)));
    return isVague && faultAt(subject, `The subject ${quoted(subject.text)} does not say what changes.`);
  },
};
