import { join } from "node:path";
import { contextOf } from "../../src/propose/context.ts";
import { FeatureTable, readWeights, Scorer } from "../../src/propose/model/weights.ts";
import { findSubjectCandidates } from "../../src/propose/subject/candidates.ts";
import { judge, SubjectRanker } from "../../src/propose/subject/rank.ts";
import { ROOT } from "../compile.ts";
import type { Example } from "../corpus/examples.ts";
import type { Verdict } from "../corpus/sheets.ts";
import type { BoostOptions } from "./boost.ts";
import { saveWeights } from "./save.ts";
import { fitScorer, type Rated } from "./scorer.ts";
import { commitKey, loadVerdicts, subjectKey } from "./verdicts.ts";

const OPTIONS: BoostOptions = { trees: 130, depth: 5, rate: 0.09, smoothing: 40 };
/** False subjects are few, so their trees are small. */
const FALSE_OPTIONS: BoostOptions = { trees: 50, depth: 4, rate: 0.1, smoothing: 20 };
const FOLDS = 4;
const WORTH: Readonly<Record<Verdict, number>> = { keep: 1, touch: 0.3, beside: 0.03, empty: 0, false: 0 };

interface JudgedCandidate extends Rated {
  verdict: Verdict;
  bonus: number;
}

function judgedOf(example: Example, verdicts: ReadonlyMap<string, Verdict>, words: FeatureTable): JudgedCandidate[] {
  const { written, repository } = example;
  const context = contextOf(example);
  const ranker = new SubjectRanker(findSubjectCandidates(context), context, written.scope, { words });
  return ranker.describe(written.type).flatMap(({ candidate, features, bonus }) => {
    const verdict = verdicts.get(subjectKey(candidate.text));
    return verdict ? { ...features, bonus, verdict, outcome: WORTH[verdict], repository } : [];
  });
}

function fit(groups: readonly JudgedCandidate[][]): { keep: Float32Array; untrue: Float32Array } {
  const rated = groups.flat();
  const falsehoods = rated.map((each) => ({ ...each, outcome: Number(each.verdict === "false") }));
  return { keep: fitScorer(rated, OPTIONS), untrue: fitScorer(falsehoods, FALSE_OPTIONS) };
}

function printHeldOut(groups: readonly JudgedCandidate[][]): void {
  const repositories = [...new Set(groups.map(([first]) => first?.repository))];
  const foldOf = ([first]: JudgedCandidate[]): number => repositories.indexOf(first?.repository) % FOLDS;
  const picks = Array.from({ length: FOLDS }, (_, fold) => {
    const { keep, untrue } = fit(groups.filter((group) => foldOf(group) !== fold));
    const model = { keep: new Scorer(keep), untrue: new Scorer(untrue) };
    const score = (each: JudgedCandidate): number => judge({ features: each, bonus: each.bonus }, model).score;
    return groups
      .filter((group) => foldOf(group) === fold)
      .map((group) => group.reduce((best, each) => (score(each) > score(best) ? each : best)));
  }).flat();
  const percent = (count: number): string => `${((100 * count) / groups.length).toFixed(1)}%`;
  const shares = Object.keys(WORTH).map(
    (verdict) => `${verdict} ${percent(picks.filter((pick) => pick.verdict === verdict).length)}`,
  );
  const ceiling = groups.filter((group) => group.some(({ verdict }) => verdict === "keep")).length;
  console.log(`subject, held out, given the type, among the judged of ${groups.length} commits: ${shares.join(", ")}`);
  console.log(`subject, ceiling: some judged candidate is worth keeping in ${percent(ceiling)}`);
}

/** Learns which candidates a developer keeps. A verdict on a subject that is no longer a candidate is passed over. */
export function fitSubject(examples: readonly Example[]): void {
  const verdicts = loadVerdicts();
  const words = new FeatureTable(readWeights(join(ROOT, "templates", "weights", "subject-words.bin")));
  const groups = examples
    .map((example) => {
      const own = verdicts.get(commitKey(example.hash));
      return own ? judgedOf(example, own, words) : [];
    })
    .filter((group) => group.length > 0);
  printHeldOut(groups);
  const { keep, untrue } = fit(groups);
  saveWeights("subject-keep", keep);
  saveWeights("subject-false", untrue);
}
