import { settingProblem } from "../lint/active.ts";
import type { Config, Layer } from "./config.ts";
import { MOST_WARNINGS } from "./document.ts";
import { sourceOf } from "./merge.ts";

/** A warning for each rule that could not be checked as it is set. Lint itself stops at such a rule. */
export function checkRules({ rules = {} }: Config, layers: readonly Layer[]): string[] {
  const problems = Object.entries(rules)
    .values()
    .flatMap(([name, setting]) => {
      const [problem, layer] = [settingProblem(name, setting), sourceOf(layers, ["rules", name])];
      return problem ? [`${layer?.where?.(["rules", name]) ?? layer?.files[0]}: ${problem}.`] : [];
    });
  return [...problems.take(MOST_WARNINGS)];
}
