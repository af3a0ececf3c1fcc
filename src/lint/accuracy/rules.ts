import type { Rule } from "../rule.ts";
import { breakingChangeMarked } from "./breaking-change-marked.ts";
import { majorChangeMentioned } from "./major-change-mentioned.ts";
import { namesMatchChange } from "./names-match-change.ts";
import { scopeMatchesFiles } from "./scope-matches-files.ts";
import { subjectMatchesChange } from "./subject-matches-change.ts";
import { typeMatchesChange } from "./type-matches-change.ts";

export const ACCURACY_RULES: readonly Rule[] = [
  typeMatchesChange,
  scopeMatchesFiles,
  namesMatchChange,
  subjectMatchesChange,
  majorChangeMentioned,
  breakingChangeMarked,
];
