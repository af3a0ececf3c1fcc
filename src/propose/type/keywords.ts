import type { Config } from "../../config/config.ts";
import { sumOf } from "../../text/lists.ts";
import type { Overview } from "../overview.ts";
import { wordsOfChange } from "../subject/purpose.ts";
import type { TypeEstimate } from "./estimate.ts";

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
