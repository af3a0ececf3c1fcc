import { faultAt, SECTIONS } from "../checks/pieces.ts";
import type { Rule } from "../rule.ts";

export const missingScope: Rule = {
  name: "missing-scope",
  section: SECTIONS.scope,
  check: ({ scope, isWellFormed }) => isWellFormed && scope.text === "" && faultAt(scope, "The scope is missing."),
};
