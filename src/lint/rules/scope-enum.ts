import { faultAt, quoted, SECTIONS } from "../checks/pieces.ts";
import { splitScopes, unlistedScope } from "../checks/scopes.ts";
import { entryOf, isTexts, textsIn } from "../checks/values.ts";
import type { Rule } from "../rule.ts";

export const scopeEnum: Rule = {
  name: "scope-enum",
  section: SECTIONS.scope,
  value: {
    expected: "a list of scopes, or { scopes, delimiters }",
    accepts: (value) => isTexts(entryOf(value, "scopes", value)),
  },
  check: ({ scope }, { never, value }) => {
    const scopes = textsIn(entryOf(value, "scopes", value));
    if (scope.text === "" || scopes.length === 0) return false;
    const named = scopes.includes(scope.text) ? [scope.text] : splitScopes(scope.text, value);
    const wrong = named.find((name) => scopes.includes(name) === never);
    if (wrong === undefined) return false;
    return never ? faultAt(scope, `The scope ${quoted(wrong)} is not allowed.`) : unlistedScope(scope, wrong, scopes);
  },
};
