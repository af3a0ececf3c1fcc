import { caseRule } from "../checks/case.ts";
import type { Rule } from "../rule.ts";

export const headerCase: Rule = caseRule("header", { start: /^[a-z]/i });
