import { breakingChangeMarked } from "./accuracy/breaking-change-marked.ts";
import { majorChangeMentioned } from "./accuracy/major-change-mentioned.ts";
import { namesMatchChange } from "./accuracy/names-match-change.ts";
import { scopeMatchesFiles } from "./accuracy/scope-matches-files.ts";
import { subjectMatchesChange } from "./accuracy/subject-matches-change.ts";
import { typeMatchesChange } from "./accuracy/type-matches-change.ts";
import type { Rule } from "./rule.ts";
import { CASE_RULES } from "./rules/case.ts";
import { field } from "./rules/field.ts";
import { FOOTER_RULES } from "./rules/footers.ts";
import { FORMAT_RULES } from "./rules/format.ts";
import { LENGTH_RULES } from "./rules/length.ts";
import { PUNCTUATION_RULES } from "./rules/punctuation.ts";
import { SCOPE_RULES } from "./rules/scopes.ts";
import { TYPE_RULES } from "./rules/types.ts";
import { WORDING_RULES } from "./rules/wording.ts";

/** Those that compare a message with its change. */
export const ACCURACY_RULES: readonly Rule[] = [
  typeMatchesChange,
  scopeMatchesFiles,
  namesMatchChange,
  subjectMatchesChange,
  majorChangeMentioned,
  breakingChangeMarked,
];

const MESSAGE_RULES: readonly Rule[] = [
  field,
  ...FORMAT_RULES,
  ...TYPE_RULES,
  ...SCOPE_RULES,
  ...WORDING_RULES,
  ...CASE_RULES,
  ...PUNCTUATION_RULES,
  ...LENGTH_RULES,
  ...FOOTER_RULES,
];

const ALL = [...MESSAGE_RULES.toSorted((a, b) => (a.name < b.name ? -1 : 1)), ...ACCURACY_RULES];

export const RULES: ReadonlyMap<string, Rule> = new Map(ALL.map((rule) => [rule.name, rule]));

/** What a model judges under `--ai`. They have no check here, and can only be turned off. */
export const MODEL_RULES = ["ai-accuracy", "ai-guideline"];

export const RULE_NAMES: readonly string[] = [...RULES.keys()];
