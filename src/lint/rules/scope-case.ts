import { caseRule } from "../checks/case.ts";
import { splitScopes } from "../checks/scopes.ts";
import type { Rule } from "../rule.ts";

export const scopeCase: Rule = caseRule("scope", { split: splitScopes });
