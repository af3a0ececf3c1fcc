import { fieldFor } from "../../convention/fields.ts";
import type { Convention } from "../../convention/model.ts";
import { isCommitType } from "../../convention/types.ts";
import { keepsToList, optionFor, typeOfValue } from "../../convention/vocabulary.ts";
import type { TypeEstimate } from "./judge.ts";

/** Types that the convention writes alike are one choice: the likeliest of them, with the probability of all. */
export function mergedTypes(types: TypeEstimate[], convention: Convention): TypeEstimate[] {
  const field = fieldFor(convention, "type");
  if (!field || !keepsToList(field)) return types;
  return [...Map.groupBy(types, ({ type }) => optionFor(field, type)?.value ?? type)]
    .map(([value, alike]) => {
      const likeliest = alike[0] as TypeEstimate;
      const probability = alike.reduce((sum, estimate) => sum + estimate.probability, 0);
      return { ...likeliest, type: isCommitType(value) ? value : likeliest.type, probability };
    })
    .sort((a, b) => b.probability - a.probability);
}

/** The commit type behind one of the convention's own words, which is what scopes and subjects are judged by. */
export function commitTypeOf(type: string, convention: Convention): string {
  const field = fieldFor(convention, "type");
  const isListed = !isCommitType(type) && field?.options?.some((option) => option.value === type && !option.scope);
  return (field && isListed && typeOfValue(field, type)) || type;
}
