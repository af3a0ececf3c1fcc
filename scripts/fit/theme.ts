import { singularOf, splitWords } from "../../src/english/words.ts";
import { termFeatures } from "../../src/propose/claims/themes.ts";
import { Scorer } from "../../src/propose/model/weights.ts";
import { overviewOf } from "../../src/propose/overview.ts";
import type { Example } from "../corpus/examples.ts";
import type { BoostOptions } from "./boost.ts";
import { saveWeights } from "./save.ts";
import { fitScorer, type Rated } from "./scorer.ts";

const OPTIONS: BoostOptions = { trees: 70, depth: 5, rate: 0.2, smoothing: 40 };
/** What it is worth that the author used a term of one, two or more words. */
const WORTH = [0.35, 0.85, 1, 1];

function ratedTerms({ facts, written, repository }: Example): Rated[] {
  const used = new Set(splitWords(written.subject).map(singularOf));
  return termFeatures(overviewOf(facts)).map((features, at) => {
    const words = facts.terms[at]?.words ?? [];
    const outcome = words.every((word) => used.has(singularOf(word))) ? (WORTH[words.length - 1] as number) : 0;
    return { ...features, outcome, repository };
  });
}

/** Learns which of a change's terms its author puts into the subject. */
export function fitTheme(examples: readonly Example[]): void {
  const groups = examples.map(ratedTerms).filter((group) => group.some(({ outcome }) => outcome > 0));
  const held = [...new Set(examples.map(({ repository }) => repository))].filter((_, position) => position % 3 === 1);
  const isHeld = (group: Rated[]): boolean => held.includes(group[0]?.repository ?? "");
  const scorer = new Scorer(fitScorer(groups.filter((group) => !isHeld(group)).flat(), OPTIONS));
  const picks = groups
    .filter(isHeld)
    .map((group) => group.reduce((best, each) => (scorer.chance(each) > scorer.chance(best) ? each : best)));
  const right = picks.filter(({ outcome }) => outcome > 0).length;
  console.log(
    `theme, held out, where the author used any term: ${((100 * right) / picks.length).toFixed(1)}% used the first`,
  );
  saveWeights("theme", fitScorer(groups.flat(), OPTIONS));
}
