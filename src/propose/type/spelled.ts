import { fieldFor } from "../../convention/fields.ts";
import type { Convention } from "../../convention/model.ts";
import { isCommitType } from "../../convention/types.ts";
import { keepsToList, optionFor, typeOfValue } from "../../convention/vocabulary.ts";
import { sumOf } from "../../text/lists.ts";
import type { TypeEstimate } from "./judge.ts";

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
