import type { Role } from "../../../src/analysis/facts.ts";
import { splitWords } from "../../../src/english/words.ts";
import { gatherEvidence } from "../../../src/propose/evidence.ts";
import { FeatureTable } from "../../../src/propose/model/feature-table.ts";
import { FITTED_TYPES } from "../../../src/propose/type/classes.ts";
import { type ClueGroup, changeClues, subjectClues } from "../../../src/propose/type/clues.ts";
import { addClues, favouring, type Standing, settingOf, USUAL_SHARES } from "../../../src/propose/type/model.ts";
import { plainCaseOf } from "../../../src/propose/type/rules.ts";
import { countVotes, electorateOf, pollsFor } from "../../../src/propose/type/votes.ts";
import type { Example } from "../../corpus/examples.ts";
import { seededRandom } from "../random.ts";
import { packTable } from "../save.ts";
import { fitBlend } from "./blend.ts";
import { withLeanings } from "./leanings.ts";
import { fitMultinomial, type Labelled, type Schedule } from "./multinomial.ts";

/** One situation in which a commit could have been made. */
interface View extends Omit<Standing, "scores"> {
  hinted: boolean;
}

/** A commit, reduced to what fitting needs. */
export interface Lesson extends Labelled {
  mainRole?: Role;
  said: ClueGroup[];
  plainTypes?: readonly string[];
  views: View[];
}

const FOLDS = 6;
const CHANGE: Schedule = { leastRepositories: 3, passes: 4, rate: 0.035, decay: 0.005, dropout: 0.35 };
const SUBJECT: Schedule = { leastRepositories: 4, passes: 3, rate: 0.035, decay: 0.002, dropout: 0.2 };
/** The weights are read on every run, and the weaker half of the features changes next to nothing. */
const MOST_FEATURES = 10000;
const HINTED_SHARE = 0.35;
const YOUNG_SHARE = 0.5;

/** Every commit is seen with its history, and some also as if the repository were young. */
export function lessonsOf(examples: readonly Example[]): Lesson[] {
  const random = seededRandom(1);
  return examples.flatMap(({ repository, facts, history, author, written }) => {
    const label = FITTED_TYPES.indexOf(written.type);
    if (label < 0) return [];
    const whole = gatherEvidence({ facts, history, author });
    const youth = Math.floor(2 ** (8 * random() - 2));
    const views = (random() < YOUNG_SHARE ? [history.length, youth] : [history.length]).map((length) => {
      const hinted = random() < HINTED_SHARE;
      const evidence = { ...whole, precedents: whole.precedents.slice(0, length), hint: hinted ? written.subject : "" };
      return {
        hinted,
        votes: pollsFor(evidence, electorateOf(evidence)).map(countVotes),
        setting: settingOf(evidence),
      };
    });
    const said = subjectClues(splitWords(written.subject), whole.overview);
    return {
      repository,
      label,
      mainRole: whole.overview.mainFiles[0]?.role,
      clues: changeClues(whole),
      said,
      plainTypes: plainCaseOf(whole.overview)?.types,
      views,
    };
  });
}

/** Scores each lesson by weights that never saw its repository, as they will be in use. */
function scoredUnseen<Item extends Labelled>(items: readonly Item[], schedule: Schedule): number[][] {
  const repositories = [...new Set(items.map(({ repository }) => repository))];
  const foldOf = ({ repository }: Item): number => repositories.indexOf(repository) % FOLDS;
  const tables = Array.from({ length: FOLDS }, (_, fold) => {
    const others = items.filter((item) => foldOf(item) !== fold);
    return new FeatureTable(packTable(fitMultinomial(others, schedule), FITTED_TYPES.length));
  });
  return items.map((item) => addClues(tables[foldOf(item)] as FeatureTable, item.clues, item.offsets));
}

function strongest(rows: readonly [string, Float64Array][]): Map<string, Float64Array> {
  const ranked = rows.map((row) => ({ row, size: Math.hypot(...row[1]) })).sort((a, b) => b.size - a.size);
  return new Map(ranked.slice(0, MOST_FEATURES).map(({ row }) => row));
}

/** The words of the two files of weights. */
export function trainTypes(lessons: readonly Lesson[]): { clues: Float32Array; blend: Float32Array } {
  const changes = withLeanings(lessons);
  // A subject's weights learn what the diff leaves open.
  const subjects = scoredUnseen(changes, CHANGE).map((scores, position) => {
    const lesson = changes[position] as Lesson;
    return { ...lesson, clues: lesson.said, offsets: favouring(scores, lesson.plainTypes) };
  });
  const hintedScores = scoredUnseen(subjects, SUBJECT);
  const outcomes = subjects.flatMap(({ views, label, offsets }, position) =>
    views.map((view) => ({
      label,
      standing: { ...view, scores: view.hinted ? (hintedScores[position] as number[]) : offsets },
    })),
  );
  const weights = strongest([...fitMultinomial(changes, CHANGE), ...fitMultinomial(subjects, SUBJECT)]);
  const counts = Float64Array.from(FITTED_TYPES, (_, column) => lessons.filter(({ label }) => label === column).length);
  weights.set(
    USUAL_SHARES,
    counts.map((count) => Math.log(((count + 1) * counts.length) / lessons.length)),
  );
  return { clues: packTable(weights, FITTED_TYPES.length), blend: fitBlend(outcomes) };
}
