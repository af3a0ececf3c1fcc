import { listOf } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import type { Evidence } from "../evidence.ts";
import { FITTED_TYPES } from "./classes.ts";
import type { ClueGroup } from "./clues.ts";
import { type Habit, habitAmong } from "./habits.ts";
import { addClues, blendRows, type Standing, type TypeModel, weighRow } from "./model.ts";
import type { PlainCase } from "./rules.ts";
import type { Electorate, Poll } from "./votes.ts";
import { wordingOf } from "./wording.ts";

/** Everything that went into an estimate. */
export interface Grounds {
  model: TypeModel;
  evidence: Evidence;
  plain?: PlainCase;
  clues: ClueGroup[];
  /** The clues of the user's subject, or else of the branch name. */
  said: ClueGroup[];
  electorate: Electorate;
  polls: Poll[];
  standing: Standing;
  habit?: Habit;
  /** The type that the branch is named for, when that counts. */
  branchType?: string;
}

interface Reason {
  text: string | undefined;
  weight: number;
}

/** How far some scores, one for each type, put this type ahead of its rivals. */
type Advantage = (scores: readonly number[]) => number;

const MOST_REASONS = 4;
const MOST_FROM_HISTORY = 2;
const LEAST_WEIGHT = 0.05;

function habitWording({ type, count, total, among }: Habit): string {
  return `${count === total ? "the" : `${count} of the`} last ${total} ${among} were ${type}`;
}

function weightiest(reasons: readonly Reason[], most: number): Reason[] {
  return reasons
    .filter(({ text, weight }) => text !== undefined && weight >= LEAST_WEIGHT)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, most);
}

function clueReasons({ model, clues, said, evidence }: Grounds, advantage: Advantage): Reason[] {
  const weigh = (groups: ClueGroup[]): number => (advantage(addClues(model.clues, groups)) * (model.blend[0] ?? 0)) / 2;
  const each = clues.flatMap(({ names, strength }) =>
    names.map((name) => ({ name, text: wordingOf(name), weight: weigh([{ names: [name], strength }]) })),
  );
  const worded = [...Map.groupBy(each, ({ text }) => text)].map(([text, same]) => ({
    text,
    weight: sumOf(same, ({ weight }) => weight),
  }));
  const words = (prefix: string, place: string): Reason => {
    const ofKind = each.filter(({ name }) => name.startsWith(prefix) && /:[a-z]{4,}$/.test(name));
    const quoted = ofKind.map(({ name, weight }) => ({ text: `"${name.split(":").at(-1)}"`, weight }));
    const best = weightiest(quoted, 3);
    return {
      text: `${place} ${listOf(best.map(({ text }) => text ?? ""))}`,
      weight: sumOf(best, ({ weight }) => weight),
    };
  };
  return [
    ...worded,
    words("path:", "the paths contain"),
    words("gained:", "the new lines contain"),
    words("prose:", "new test titles, comments or messages contain"),
    { text: `the words of ${evidence.hint ? "your subject" : "the branch name"} suggest it`, weight: weigh(said) },
  ];
}

function historyReasons(type: string, { model, polls, standing }: Grounds, advantage: Advantage): Reason[] {
  const rows = blendRows(standing);
  const reasons = polls.map((poll, position) => {
    const habit = habitAmong(
      poll.voters.filter((voter) => poll.weigh?.(voter) !== 0),
      poll.name,
    );
    const weight = advantage(rows.map((row) => weighRow(model.blend, row, 1 + 2 * position, 3 + 2 * position)));
    return { text: habit?.type === type ? habitWording(habit) : undefined, weight };
  });
  return weightiest(reasons, MOST_FROM_HISTORY);
}

function fittedReasons(type: string, grounds: Grounds, probabilities: readonly number[]): Reason[] {
  const column = FITTED_TYPES.indexOf(type);
  if (column < 0) return [];
  const rivals = probabilities.map((probability, other) => (other === column ? 0 : probability));
  const total = rivals.reduce((sum, probability) => sum + probability, 0);
  const advantage: Advantage = (scores) =>
    (scores[column] as number) - weighRow(rivals, scores, 0, rivals.length) / total;
  const history = historyReasons(type, grounds, advantage);
  // The other clues of a plain case only repeat it.
  const clues = grounds.plain?.types.includes(type) ? [] : clueReasons(grounds, advantage);
  return weightiest([...clues, ...history], MOST_REASONS);
}

/** What spoke most for a type. `probabilities` are those of the fitted types. */
export function reasonsFor(type: string, grounds: Grounds, probabilities: readonly number[]): string[] {
  const { plain, habit, branchType, evidence } = grounds;
  const texts = [
    plain?.types.includes(type) && plain.reason,
    habit?.type === type && habitWording(habit),
    branchType === type && `the branch name says ${type}`,
    type === "security" && evidence.overview.traits.has("security") && "it touches security code",
    type === "revert" && branchType !== type && "your subject starts with revert",
    ...fittedReasons(type, grounds, probabilities).map(({ text }) => text),
  ].filter((text) => typeof text === "string");
  return texts.length > 0 ? [...new Set(texts)].slice(0, MOST_REASONS) : ["nothing in particular points to it"];
}
