import { caseRule } from "../checks/case.ts";
import type { Rule } from "../rule.ts";

/** It applies only to a subject that starts with a letter that has a case. */
export const subjectCase: Rule = caseRule("subject", { start: /^[\p{Ll}\p{Lu}\p{Lt}]/u });
