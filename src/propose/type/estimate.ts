import blendPath from "../../../templates/weights/type-blend.bin" with { type: "file" };
import featuresPath from "../../../templates/weights/type-features.bin" with { type: "file" };
import type { Config } from "../../config/config.ts";
import { type Convention, fieldFor } from "../../convention/model.ts";
import { isCommitType } from "../../convention/types.ts";
import { keepsToList, optionFor, typeOfValue } from "../../convention/vocabulary.ts";
import { splitWords } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import type { Context } from "../context.ts";
import { FeatureTable, readWeights } from "../model/weights.ts";
import type { Overview } from "../overview.ts";
import { wordsOfChange } from "../subject/purpose.ts";
import { changeFeatures, subjectFeatures } from "./features.ts";
import {
  addFeatures,
  blended,
  FITTED_TYPES,
  favouring,
  globalFeatures,
  type TypeModel,
  USUAL_SHARES,
} from "./model.ts";
import { type PlainWords, plainWordsOf } from "./plain-words.ts";
import { reasonsFor, type Trace } from "./reasons.ts";
import { contradicts, plainCaseOf } from "./rules.ts";
import {
  countVotes,
  groupNeighbours,
  localMajority,
  type Majority,
  type NeighbourGroups,
  neighbourhoodsOf,
  ownTypeMajority,
} from "./votes.ts";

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
/** How many times likelier plain words make their type, and again for each commit of a streak against them. */
const WORDS_ODDS = 2;
const STREAK_ODDS = 2.5;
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

function admitUnfitted(odds: Odds, context: Context, majority: Majority | undefined): void {
  const { hint = "" } = context;
  if (context.traits.has("security") && context.byRole.has("source")) admit(odds, "security", SECURITY_SHARE);
  if (splitWords(hint)[0] === "revert") admit(odds, "revert", REVERT_SHARE);
  if (majority) admit(odds, majority.type, majority.count / (majority.total + 0.5));
}

function hedge(odds: Odds, { features }: TypeModel, { all }: NeighbourGroups): void {
  const row = features.find(USUAL_SHARES);
  const strength = HEDGE / (1 + all.length);
  for (const [column, type] of FITTED_TYPES.entries()) {
    odds.set(type, (odds.get(type) as number) * Math.exp(-strength * features.weight(row, column)));
  }
}

function followWords(odds: Odds, { type, streak }: PlainWords): void {
  const lifted = (odds.get(type) as number) * WORDS_ODDS;
  // Undoing a streak may put the type first, but is no ground for being sure of it.
  const limit = WORDS_ODDS * Math.max(...odds.values());
  odds.set(type, Math.min(limit, lifted * (streak > 1 ? STREAK_ODDS ** streak : 1)));
}

function followBranch(odds: Odds, type: string): void {
  if (!odds.has(type)) admit(odds, type, BRANCH_SHARE);
  odds.set(type, (odds.get(type) as number) * BRANCH_ODDS);
}

/** Moves the types that the diff contradicts behind the first that it doesn't, unless they are the custom here. */
function demoteContradicted(odds: Odds, context: Context, neighbourGroups: NeighbourGroups): void {
  const ranked = [...odds].sort(([, a], [, b]) => b - a);
  const first = ranked.findIndex(
    ([type]) => !contradicts(context, type) || localMajority(neighbourGroups)?.type === type,
  );
  const limit = ranked[first]?.[1] ?? 0;
  for (const [type, value] of ranked.slice(0, first)) odds.set(type, (limit * value) / (limit + value));
}

function traceOf(model: TypeModel, context: Context): Trace {
  const { hint, branch } = context;
  const plain = plainCaseOf(context);
  // A branch is named for a whole piece of work, of which a commit may be only the tests or the docs.
  const heedsBranch = plain === undefined || plain.yieldsToBranch === true;
  const features = changeFeatures(context);
  const hasSource = context.byRole.has("source");
  const hintFeatures = hint
    ? subjectFeatures(splitWords(hint), hasSource)
    : subjectFeatures(heedsBranch ? branch.words : [], hasSource).map(({ names, strength }) => ({
        names,
        strength: strength * BRANCH_WORDS,
      }));
  const neighbourGroups = groupNeighbours(context);
  const neighbourhoods = neighbourhoodsOf(context, neighbourGroups);
  const blendInput = {
    scores: addFeatures(model.features, hintFeatures, favouring(addFeatures(model.features, features), plain?.types)),
    votes: neighbourhoods.map(countVotes),
    globals: globalFeatures(context),
  };
  const majority = ownTypeMajority(context, neighbourGroups);
  const branchType = heedsBranch ? branch.type : undefined;
  return {
    model,
    context,
    plain,
    features,
    hintFeatures,
    neighbourGroups,
    neighbourhoods,
    blendInput,
    majority,
    branchType,
    plainWords: plainWordsOf(context, neighbourGroups),
  };
}

/** The commit types, likeliest first. Their probabilities sum to 1. */
export function predictTypes(model: TypeModel, context: Context): TypeEstimate[] {
  const trace = traceOf(model, context);
  const odds: Odds = new Map(
    blended(model, trace.blendInput).map((probability, column) => [FITTED_TYPES[column] as string, probability]),
  );
  hedge(odds, model, trace.neighbourGroups);
  admitUnfitted(odds, context, trace.majority);
  if (trace.plainWords) followWords(odds, trace.plainWords);
  if (trace.branchType) followBranch(odds, trace.branchType);
  demoteContradicted(odds, context, trace.neighbourGroups);
  const ranked = [...odds].sort(([, a], [, b]) => b - a);
  const total = sumOf(ranked, ([, value]) => value);
  const probabilities = FITTED_TYPES.map((type) => (odds.get(type) as number) / total);
  return ranked.map(([type, value]) => ({
    type,
    probability: value / total,
    reasons: () => reasonsFor(type, trace, probabilities),
  }));
}

/** The commit types, likeliest first, by the weights that ship. */
export function estimateTypes(context: Context): TypeEstimate[] {
  return predictTypes(
    { features: new FeatureTable(readWeights(featuresPath)), blend: readWeights(blendPath) },
    context,
  );
}

/** The estimates again, with a type's odds multiplied by one more than the weights of its keywords in the change. */
export function withKeywords(types: TypeEstimate[], overview: Overview, keywords: Config["keywords"]): TypeEstimate[] {
  if (!keywords) return types;
  const finders = wordsOfChange(overview);
  const byType = new Map(Object.entries(keywords));
  const weighed = types.map((estimate) => {
    const found = Object.entries(byType.get(estimate.type) ?? {}).filter(
      ([word, weight]) => weight > 0 && finders.some((has) => has(word)),
    );
    const reasons = (): string[] => [...found.map(([word]) => `"${word}" is its keyword`), ...estimate.reasons()];
    return { ...estimate, reasons, probability: estimate.probability * found.reduce((sum, [, each]) => sum + each, 1) };
  });
  const total = sumOf(weighed, ({ probability }) => probability);
  return weighed
    .map((estimate) => ({ ...estimate, probability: estimate.probability / total }))
    .sort((a, b) => b.probability - a.probability);
}

/** These fall to `fix` or `feat` only where the convention has nothing closer, which says nothing for either. */
const UPKEEP: readonly string[] = ["docs", "style", "refactor", "test", "build", "ci", "chore"];

function probabilityOf(estimates: readonly TypeEstimate[]): number {
  return sumOf(estimates, (estimate) => estimate.probability);
}

/** Types that the convention writes alike are one choice: the likeliest of them, with the probability of all. */
export function mergedTypes(types: TypeEstimate[], convention: Convention): TypeEstimate[] {
  const field = fieldFor(convention, "type");
  if (!field || !keepsToList(field)) return types;
  const merged = [...Map.groupBy(types, ({ type }) => optionFor(field, type)?.value ?? type)].map(([value, alike]) => {
    const meant = alike.filter(({ type }) => !UPKEEP.includes(type));
    const counted = meant.length > 0 && /^(?:fix|feat)$/.test(typeOfValue(field, value) ?? "") ? meant : alike;
    const likeliest = counted[0] as TypeEstimate;
    return { ...likeliest, type: isCommitType(value) ? value : likeliest.type, probability: probabilityOf(counted) };
  });
  return merged.sort((a, b) => b.probability - a.probability);
}

/** The commit type behind one of the convention's own words, which is what scopes and subjects are judged by. */
export function commitTypeOf(type: string, convention: Convention): string {
  const field = fieldFor(convention, "type");
  const isListed = !isCommitType(type) && field?.options?.some((option) => option.value === type && !option.scope);
  return (field && isListed && typeOfValue(field, type)) || type;
}
