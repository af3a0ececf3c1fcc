import type { Role } from "../../src/analysis/facts.ts";
import { parseHeader } from "../../src/convention/message/lenient.ts";
import { splitWords } from "../../src/english/words.ts";
import { roleBits } from "../../src/history/commits.ts";
import { contextOf } from "../../src/propose/context.ts";
import { FeatureTable } from "../../src/propose/model/weights.ts";
import { predictTypes, type TypeEstimate } from "../../src/propose/type/estimate.ts";
import { changeFeatures, type FeatureGroup, subjectFeatures } from "../../src/propose/type/features.ts";
import {
  addFeatures,
  type BlendInput,
  FITTED_TYPES,
  favouring,
  globalFeatures,
  type TypeModel,
  USUAL_SHARES,
} from "../../src/propose/type/model.ts";
import { plainCaseOf } from "../../src/propose/type/rules.ts";
import { countVotes, groupNeighbours, neighbourhoodsOf } from "../../src/propose/type/votes.ts";
import type { Example } from "../corpus/examples.ts";
import { fitBlend } from "./blend.ts";
import { fitMultinomial, type Labelled, type Schedule } from "./multinomial.ts";
import { seededRandom } from "./random.ts";
import { packTable, saveWeights } from "./save.ts";

/** One situation in which a commit could have been made. */
interface View extends Omit<BlendInput, "scores"> {
  hinted: boolean;
}

/** A commit, reduced to what fitting needs. */
interface TrainingExample extends Labelled {
  mainRole?: Role;
  hintFeatures: FeatureGroup[];
  plainTypes?: readonly string[];
  views: View[];
}

interface TrainingSet {
  commits: TrainingExample[];
  /** Commits that only the histories have. They lack a diff, but their subjects still teach. */
  earlier: Labelled[];
}

const FOLDS = 6;
const CHANGE: Schedule = { leastRepositories: 5, passes: 4, rate: 0.025, decay: 0.005, dropout: 0.35 };
const SUBJECT: Schedule = { leastRepositories: 4, passes: 3, rate: 0.035, decay: 0.002, dropout: 0.2 };
/** The weights are read on every run, and the weaker half of the features changes next to nothing. */
const MOST_FEATURES = 10000;
const HINTED_SHARE = 0.35;
const YOUNG_SHARE = 0.5;

/** Every commit is seen with its history, and some also as if the repository were young. */
function commitsOf(examples: readonly Example[]): TrainingExample[] {
  const random = seededRandom(1);
  return examples.flatMap(({ repository, facts, history, author, written }) => {
    const label = FITTED_TYPES.indexOf(written.type);
    if (label < 0) return [];
    const whole = contextOf({ facts, history, author });
    const youth = Math.floor(2 ** (8 * random() - 2));
    const views = (random() < YOUNG_SHARE ? [history.length, youth] : [history.length]).map((length) => {
      const hinted = random() < HINTED_SHARE;
      const context = { ...whole, neighbours: whole.neighbours.slice(0, length), hint: hinted ? written.subject : "" };
      return {
        hinted,
        votes: neighbourhoodsOf(context, groupNeighbours(context)).map(countVotes),
        globals: globalFeatures(context),
      };
    });
    const hintFeatures = subjectFeatures(splitWords(written.subject), whole.byRole.has("source"));
    return {
      repository,
      label,
      mainRole: whole.mainFiles[0]?.role,
      features: changeFeatures(whole),
      hintFeatures,
      plainTypes: plainCaseOf(whole)?.types,
      views,
    };
  });
}

/** In place of a diff's score, each starts from what its repository calls commits to the same roles of files. */
function earlierSubjectsOf(examples: readonly Example[]): Labelled[] {
  const seen = new Set(examples.map(({ hash }) => hash));
  const found = examples.flatMap(({ repository, history }) =>
    history.flatMap(({ hash, header, automated, roles }) => {
      if (automated || seen.has(hash)) return [];
      seen.add(hash);
      const { shape, type, subject } = parseHeader(header);
      const label = FITTED_TYPES.indexOf(type);
      if (shape !== "conventional" || label < 0) return [];
      const features = subjectFeatures(splitWords(subject), (roles & roleBits(["source"])) !== 0);
      return { repository, label, roles, features };
    }),
  );
  return withCustoms(found, ({ roles }) => roles).map(({ item, own }) => ({ ...item, offsets: own.map(Math.log) }));
}

export function trainingSetOf(examples: readonly Example[]): TrainingSet {
  return { commits: commitsOf(examples), earlier: earlierSubjectsOf(examples) };
}

/** Scores each example by weights that never saw its repository, as they will be in use. */
function scoredUnseen(items: readonly Labelled[], schedule: Schedule): number[][] {
  const repositories = [...new Set(items.map(({ repository }) => repository))];
  const foldOf = ({ repository }: Labelled): number => repositories.indexOf(repository) % FOLDS;
  const tables = Array.from({ length: FOLDS }, (_, fold) => {
    const others = items.filter((item) => foldOf(item) !== fold);
    return new FeatureTable(packTable(fitMultinomial(others, schedule), FITTED_TYPES.length));
  });
  return items.map((item) => addFeatures(tables[foldOf(item)] as FeatureTable, item.features, item.offsets));
}

function strongest(rows: readonly [string, Float64Array][]): Map<string, Float64Array> {
  const ranked = rows.map((row) => ({ row, size: Math.hypot(...row[1]) })).sort((a, b) => b.size - a.size);
  return new Map(ranked.slice(0, MOST_FEATURES).map(({ row }) => row));
}

/** The words of the two files of weights. */
export function trainTypes({ commits, earlier }: TrainingSet): { features: Float32Array; blend: Float32Array } {
  const changes = withRepositoryBias(commits);
  // A subject's weights learn what the diff leaves open.
  const subjects = scoredUnseen(changes, CHANGE).map((scores, position) => {
    const item = changes[position] as TrainingExample;
    return { ...item, features: item.hintFeatures, offsets: favouring(scores, item.plainTypes) };
  });
  const allSubjects = [...subjects, ...earlier];
  const hintedScores = scoredUnseen(allSubjects, SUBJECT);
  const outcomes = subjects.flatMap(({ views, label, offsets }, position) =>
    views.map((view) => ({
      label,
      blendInput: { ...view, scores: view.hinted ? (hintedScores[position] as number[]) : offsets },
    })),
  );
  const weights = strongest([...fitMultinomial(changes, CHANGE), ...fitMultinomial(allSubjects, SUBJECT)]);
  const counts = Float64Array.from(FITTED_TYPES, (_, column) => commits.filter(({ label }) => label === column).length);
  weights.set(
    USUAL_SHARES,
    counts.map((count) => Math.log(((count + 1) * counts.length) / commits.length)),
  );
  return { features: packTable(weights, FITTED_TYPES.length), blend: fitBlend(outcomes) };
}

const PRIOR_COMMITS = 20;

function sharesOf(items: readonly Labelled[], prior: readonly number[]): number[] {
  return prior.map((share, column) => {
    const count = items.filter(({ label }) => label === column).length;
    return (count + share * PRIOR_COMMITS) / (items.length + PRIOR_COMMITS);
  });
}

/** Each item with the shares of the types among those of its kind: in its own repository, and in all. */
function withCustoms<Item extends Labelled>(
  items: readonly Item[],
  kindOf: (item: Item) => unknown,
): { item: Item; own: number[]; usual: number[] }[] {
  const even = FITTED_TYPES.map(() => 1 / FITTED_TYPES.length);
  return [...Map.groupBy(items, kindOf).values()].flatMap((ofKind) => {
    const usual = sharesOf(ofKind, even);
    return [...Map.groupBy(ofKind, ({ repository }) => repository).values()].flatMap((ofRepository) => {
      const own = sharesOf(ofRepository, usual);
      return ofRepository.map((item) => ({ item, own, usual }));
    });
  });
}

/**
 * Notes how much more than the others each repository uses each type for a role of file. Without this, the words of
 * a project that calls its CI work `chore` would be learnt as signs of a chore.
 */
function withRepositoryBias(commits: readonly TrainingExample[]): TrainingExample[] {
  return withCustoms(commits, ({ mainRole }) => mainRole).map(({ item, own, usual }) => ({
    ...item,
    bias: own.map((share, column) => Math.log(share / (usual[column] as number))),
  }));
}

const CONFIDENT = 0.8;

interface Result {
  /** Where the author's type came; -1 when it was not offered. */
  place: number;
  confidence: number;
}

function resultOf(estimates: readonly TypeEstimate[], written: string): Result {
  return { place: estimates.findIndex(({ type }) => type === written), confidence: estimates[0]?.probability ?? 0 };
}

function share(results: readonly Result[], test: (result: Result) => boolean): string {
  return `${((100 * results.filter(test).length) / results.length).toFixed(1)}%`;
}

function figures(results: readonly Result[]): string {
  const isRight = ({ place }: Result): boolean => place === 0;
  const isConfident = ({ confidence }: Result): boolean => confidence > CONFIDENT;
  const inThree = share(results, ({ place }) => place >= 0 && place < 3);
  const confident = `${share(results, isConfident)} confident, of which ${share(results.filter(isConfident), isRight)}`;
  return `${share(results, isRight)} right, ${inThree} in the first three; ${confident} right`;
}

/** One line of figures for each situation. */
function measureTypes(model: TypeModel, examples: readonly Example[]): string[] {
  const results = examples.map(({ facts, history, author, written }) => {
    const context = contextOf({ facts, history, author });
    const young = { ...context, neighbours: context.neighbours.slice(0, 10) };
    return [context, young, { ...context, neighbours: [] }, { ...context, hint: written.subject }].map((situation) =>
      resultOf(predictTypes(model, situation), written.type),
    );
  });
  return ["with history", "with ten commits", "without history", "with the subject"].map(
    (name, position) => `${name}: ${figures(results.map((each) => each[position] as Result))}`,
  );
}

/** Prints figures on a third of the repositories, held out, then fits on all of them. */
export function fitType(examples: Example[]): void {
  const trainingSet = trainingSetOf(examples);
  const held = [...new Set(examples.map(({ repository }) => repository))].filter((_, position) => position % 3 === 1);
  const isSeen = ({ repository }: Labelled): boolean => !held.includes(repository);
  const trial = trainTypes({
    commits: trainingSet.commits.filter(isSeen),
    earlier: trainingSet.earlier.filter(isSeen),
  });
  const unseen = examples.filter(({ repository }) => held.includes(repository));
  for (const line of measureTypes({ features: new FeatureTable(trial.features), blend: trial.blend }, unseen)) {
    console.log(`type, held out, ${line}`);
  }
  const { features, blend } = trainTypes(trainingSet);
  saveWeights("type-features", features);
  saveWeights("type-blend", blend);
}
