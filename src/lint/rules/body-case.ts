import { caseRule } from "../checks/case.ts";
import type { Rule } from "../rule.ts";

export const bodyCase: Rule = caseRule("body");
