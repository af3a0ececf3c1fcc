import { contentWords } from "../../src/english/words.ts";
import { type Context, contextOf } from "../../src/propose/context.ts";
import { FeatureTable } from "../../src/propose/model/weights.ts";
import { agreeingWith, type Candidate, findSubjectCandidates } from "../../src/propose/subject/candidates.ts";
import { OverlapEstimator, traitsOf, wordsOf } from "../../src/propose/subject/overlap.ts";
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
        subjectOverlap(candidate.text, written.subject) -
        estimator.estimate(candidate, written.type, wordTable).overlap,
      repository,
    })),
  );
  return packTable(new Map([...wordRows, ...fitCorrections(groups)]), 1);
}

/** Learns which words authors use: the ranker's second signal, which needs no verdicts. */
export function fitWords(examples: readonly Example[]): void {
  saveWeights("subject-words", learnSubjects(examples.map(trainingExampleOf)));
}
