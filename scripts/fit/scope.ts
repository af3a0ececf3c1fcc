import { contextOf } from "../../src/propose/context.ts";
import { Forest } from "../../src/propose/model/weights.ts";
import { findScopeCandidates } from "../../src/propose/scope/candidates.ts";
import { describeCandidates } from "../../src/propose/scope/features.ts";
import { findScopeUses } from "../../src/propose/scope/votes.ts";
import type { Example } from "../corpus/examples.ts";
import { type BoostOptions, boost, type Group } from "./boost.ts";
import { seededRandom } from "./random.ts";
import { saveWeights } from "./save.ts";

const OPTIONS: BoostOptions = { trees: 220, depth: 4, rate: 0.12, smoothing: 50 };
const FOLDS = 3;
/** The shares of examples that stand in for a young project, for a run with a hint, and for headers without types. */
const YOUNG = 0.12;
const HINTED = 0.3;
const UNTYPED = 0.1;

interface Case extends Group {
  repository: string;
  /** It has its whole history, its type and no hint, so it counts in the held-out figures. */
  isUsual: boolean;
}

function caseOf({ repository, facts, history, author, written }: Example, random: () => number): Case {
  const kept = random() < YOUNG ? history.slice(0, Math.round(5 * 16 ** random())) : history;
  const hint = random() < HINTED ? written.subject : undefined;
  const type = random() < UNTYPED ? undefined : written.type;
  const context = contextOf({ facts, history: kept, author, hint });
  const candidateSet = findScopeCandidates(context, findScopeUses(context.neighbours, "conventional"));
  return {
    repository,
    isUsual: kept === history && hint === undefined && type !== undefined,
    rows: describeCandidates(candidateSet)(type).map((row) => Float32Array.from(row)),
    targets: candidateSet.candidates.map(({ key }) => Number(key === written.scope.toLowerCase())),
  };
}

function fit(cases: readonly Case[]): Float32Array {
  return boost(
    cases.filter(({ targets }) => targets.includes(1)),
    OPTIONS,
  );
}

function isRight({ rows, targets }: Case, forest: Forest): boolean {
  const scores = rows.map((row) => forest.score(row));
  return targets[scores.indexOf(Math.max(...scores))] === 1;
}

function printHeldOut(cases: readonly Case[]): void {
  const repositories = [...new Set(cases.map(({ repository }) => repository))];
  const usual = cases.filter(({ isUsual }) => isUsual);
  let right = 0;
  for (let fold = 0; fold < FOLDS; fold++) {
    const isHeld = ({ repository }: Case): boolean => repositories.indexOf(repository) % FOLDS === fold;
    const forest = new Forest(fit(cases.filter((each) => !isHeld(each))));
    right += usual.filter((each) => isHeld(each) && isRight(each, forest)).length;
  }
  const percent = (count: number): string => `${((100 * count) / usual.length).toFixed(1)}%`;
  const offered = usual.filter(({ targets }) => targets.includes(1)).length;
  console.log(`scope, held out, given the type: ${percent(right)} right, ${percent(offered)} among the candidates`);
}

export function fitScope(examples: Example[]): void {
  const random = seededRandom(1);
  const cases = examples.map((example) => caseOf(example, random));
  printHeldOut(cases);
  saveWeights("scope", fit(cases));
}
