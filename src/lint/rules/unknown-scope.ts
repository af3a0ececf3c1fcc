import { SECTIONS } from "../checks/pieces.ts";
import { unlistedScope } from "../checks/scopes.ts";
import { TEXTS, textsIn } from "../checks/values.ts";
import type { Rule } from "../rule.ts";

export const unknownScope: Rule = {
  name: "unknown-scope",
  section: SECTIONS.scope,
  value: TEXTS,
  check: ({ scope }, { value }) => {
    const scopes = textsIn(value);
    if (scope.text === "" || scopes.length === 0) return false;
    const named = scope.text.split(",").map((name) => name.trim());
    return named.filter((name) => !scopes.includes(name)).map((wrong) => unlistedScope(scope, wrong, scopes));
  },
};
