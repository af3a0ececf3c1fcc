import { contentWords } from "../../src/english/words.ts";
import { type Context, contextOf } from "../../src/propose/context.ts";
import { FeatureTable } from "../../src/propose/model/weights.ts";
import { agreeingWith } from "../../src/propose/subject/agreement.ts";
import { type Candidate, findSubjectCandidates } from "../../src/propose/subject/candidates.ts";
import { OverlapEstimator, traitsOf, wordsOf } from "../../src/propose/subject/overlap.ts";
import { SubjectRanker } from "../../src/propose/subject/rank.ts";
import type { Example } from "../corpus/examples.ts";
import { subjectOverlap } from "../corpus/overlap.ts";
import { fitLogistic, type Observation, widespreadFeatures } from "./logistic.ts";
import { seededRandom, shuffled } from "./random.ts";
import { packTable, saveWeights } from "./save.ts";

/** Room for a usual type and scope in a header. */
const LONGEST_SUBJECT = 62;
/** Every so many commits is seen without its history, as in a new repository. */
const WITHOUT_HISTORY = 4;
const LEAST_REPOSITORIES = 4;
const PASSES = 3;
const RATE = 0.0015;

interface TrainingExample {
  example: Example;
  context: Context;
  estimator: OverlapEstimator;
  candidates: Candidate[];
}

function trainingExampleOf(example: Example, position: number): TrainingExample {
  const { written } = example;
  const context = contextOf({ ...example, history: position % WITHOUT_HISTORY === 0 ? [] : example.history });
  const agreeing = agreeingWith(written.type, findSubjectCandidates(context), context);
  const candidates = agreeing.filter(({ text }) => text.length <= LONGEST_SUBJECT);
  return { example, context, estimator: new OverlapEstimator(context, written.scope), candidates };
}

function wordObservations({ example: { written, repository }, estimator, candidates }: TrainingExample): Observation[] {
  const used = new Set(contentWords(written.subject));
  const words = new Map(candidates.flatMap(wordsOf).map((each) => [`${each.word} ${each.stated}`, each]));
  return [...words.values()].map(({ word, stated }) => ({
    features: estimator.features.of(word, written.type, stated),
    outcome: Number(used.has(word)),
    repository,
  }));
}

/** Least squares on what the words leave unexplained. Only differences between one commit's candidates count. */
function fitCorrections(groups: readonly Observation[][]): Map<string, [number]> {
  const weights = new Map<string, [number]>(
    [...widespreadFeatures(groups.flat(), LEAST_REPOSITORIES).keys()].map((feature) => [feature, [0]]),
  );
  const linked = groups.map((group) =>
    group.map(({ features, outcome }) => ({
      outcome,
      cells: features.map((feature) => weights.get(feature)).filter((cell) => cell !== undefined),
    })),
  );
  const random = seededRandom(1);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const group of shuffled(linked, random)) {
      const errors = group.map(({ cells, outcome }) => cells.reduce((sum, [weight]) => sum + weight, -outcome));
      const mean = errors.reduce((sum, error) => sum + error, 0) / errors.length;
      for (const [row, { cells }] of group.entries()) {
        for (const cell of cells) cell[0] -= (RATE * ((errors[row] ?? 0) - mean)) / (pass + 1);
      }
    }
  }
  return weights;
}

/** First the chance that the author uses each word, then a correction for each kind of candidate. */
function learnSubjects(trainingSet: readonly TrainingExample[]): Float32Array {
  const wordRows = fitLogistic(trainingSet.flatMap(wordObservations));
  const wordTable = new FeatureTable(packTable(wordRows, 1));
  const groups = trainingSet.map(({ example: { written, repository }, estimator, candidates }) =>
    candidates.map((candidate) => ({
      features: traitsOf(candidate, written.type),
      outcome:
        subjectOverlap(candidate.text, written.subject) - estimator.expectedOverlap(candidate, written.type, wordTable),
      repository,
    })),
  );
  return packTable(new Map([...wordRows, ...fitCorrections(groups)]), 1);
}

function bestSubject(
  { example: { written }, context, candidates }: TrainingExample,
  table: FeatureTable,
): Candidate | undefined {
  return new SubjectRanker(candidates, context, written.scope, table).rank(written.type)[0];
}

export function fitSubject(examples: readonly Example[]): void {
  const trainingSet = examples.map(trainingExampleOf);
  const heldOut = [...new Set(examples.map(({ repository }) => repository))].filter(
    (_, position) => position % 3 === 1,
  );
  const isHeldOut = ({ example }: TrainingExample): boolean => heldOut.includes(example.repository);
  const table = new FeatureTable(learnSubjects(trainingSet.filter((item) => !isHeldOut(item))));
  const overlaps = trainingSet
    .filter(isHeldOut)
    .map((item) => subjectOverlap(bestSubject(item, table)?.text ?? "", item.example.written.subject));
  const mean = overlaps.reduce((sum, overlap) => sum + overlap, 0) / overlaps.length;
  console.log(`subject, given the type, on ${heldOut.length} held-out repositories: ${(100 * mean).toFixed(1)}`);
  saveWeights("subject", learnSubjects(trainingSet));
}
