import { splitWords } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import type { Evidence } from "../evidence.ts";
import { FITTED_TYPES } from "./classes.ts";
import { changeClues, subjectClues } from "./clues.ts";
import { type Habit, localHabit, ownTypeHabit } from "./habits.ts";
import { addClues, blended, favouring, settingOf, type TypeModel, USUAL_SHARES } from "./model.ts";
import { type Grounds, reasonsFor } from "./reasons.ts";
import { contradicts, plainCaseOf } from "./rules.ts";
import { countVotes, type Electorate, electorateOf, pollsFor } from "./votes.ts";

export interface TypeEstimate {
  type: string;
  probability: number;
  /** In words, weightiest first. */
  reasons(): string[];
}

// Commits don't record their branch, and too few are `security` or `revert`: these figures are stated, not fitted.
/** How many times likelier a type becomes on a branch that is named for it. */
const BRANCH_ODDS = 20;
/** What the words of a branch name count for, against those of a subject. */
const BRANCH_WORDS = 0.4;
const SECURITY_SHARE = 0.05;
const REVERT_SHARE = 0.25;
const BRANCH_SHARE = 0.1;

/** How far the corpus's own shares of the types are discounted where no history shows the project's. */
const HEDGE = 0.15;

type Odds = Map<string, number>;

/** Gives a type that share of the whole. */
function admit(odds: Odds, type: string, share: number): void {
  for (const [other, value] of odds) odds.set(other, value * (1 - share));
  odds.set(type, (odds.get(type) ?? 0) + share);
}

function admitUnfitted(odds: Odds, { overview, hint = "" }: Evidence, habit: Habit | undefined): void {
  if (overview.traits.has("security") && overview.byRole.has("source")) admit(odds, "security", SECURITY_SHARE);
  if (splitWords(hint)[0] === "revert") admit(odds, "revert", REVERT_SHARE);
  if (habit) admit(odds, habit.type, habit.count / (habit.total + 0.5));
}

function hedge(odds: Odds, { clues }: TypeModel, { all }: Electorate): void {
  const row = clues.find(USUAL_SHARES);
  const strength = HEDGE / (1 + all.length);
  for (const [column, type] of FITTED_TYPES.entries()) {
    odds.set(type, (odds.get(type) as number) * Math.exp(-strength * clues.weight(row, column)));
  }
}

function followBranch(odds: Odds, type: string): void {
  if (!odds.has(type)) admit(odds, type, BRANCH_SHARE);
  odds.set(type, (odds.get(type) as number) * BRANCH_ODDS);
}

/** Moves the types that the diff contradicts behind the first that it doesn't, unless they are the custom here. */
function demoteContradicted(odds: Odds, { overview }: Evidence, electorate: Electorate): void {
  const ranked = [...odds].sort(([, a], [, b]) => b - a);
  const first = ranked.findIndex(([type]) => !contradicts(overview, type) || localHabit(electorate)?.type === type);
  const limit = ranked[first]?.[1] ?? 0;
  for (const [type, value] of ranked.slice(0, first)) odds.set(type, (limit * value) / (limit + value));
}

function groundsOf(model: TypeModel, evidence: Evidence): Grounds {
  const { overview, hint, branch } = evidence;
  const plain = plainCaseOf(overview);
  // A branch is named for a whole piece of work, of which a commit may be only the tests or the docs.
  const heedsBranch = plain === undefined || plain.yieldsToBranch === true;
  const clues = changeClues(evidence);
  const said = hint
    ? subjectClues(splitWords(hint), overview)
    : subjectClues(heedsBranch ? branch.words : [], overview).map(({ names, strength }) => ({
        names,
        strength: strength * BRANCH_WORDS,
      }));
  const electorate = electorateOf(evidence);
  const polls = pollsFor(evidence, electorate);
  const standing = {
    scores: addClues(model.clues, said, favouring(addClues(model.clues, clues), plain?.types)),
    votes: polls.map(countVotes),
    setting: settingOf(evidence),
  };
  const habit = ownTypeHabit(overview, electorate);
  const branchType = heedsBranch ? branch.type : undefined;
  return { model, evidence, plain, clues, said, electorate, polls, standing, habit, branchType };
}

/** The commit types, likeliest first. Their probabilities sum to 1. */
export function judgeTypes(model: TypeModel, evidence: Evidence): TypeEstimate[] {
  const grounds = groundsOf(model, evidence);
  const odds: Odds = new Map(
    blended(model, grounds.standing).map((probability, column) => [FITTED_TYPES[column] as string, probability]),
  );
  hedge(odds, model, grounds.electorate);
  admitUnfitted(odds, evidence, grounds.habit);
  if (grounds.branchType) followBranch(odds, grounds.branchType);
  demoteContradicted(odds, evidence, grounds.electorate);
  const ranked = [...odds].sort(([, a], [, b]) => b - a);
  const total = sumOf(ranked, ([, value]) => value);
  const probabilities = FITTED_TYPES.map((type) => (odds.get(type) as number) / total);
  return ranked.map(([type, value]) => ({
    type,
    probability: value / total,
    reasons: () => reasonsFor(type, grounds, probabilities),
  }));
}
