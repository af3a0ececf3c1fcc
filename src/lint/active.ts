import type { Config, RuleSetting, Severity } from "../config/config.ts";
import type { Convention } from "../convention/model.ts";
import { Failure } from "../failure.ts";
import { nearest } from "../text/nearest.ts";
import { ACCURACY_RULES } from "./accuracy/rules.ts";
import { quoted } from "./checks/pieces.ts";
import { defaultRules, STAND_INS } from "./defaults.ts";
import type { Rule } from "./rule.ts";
import { RULE_NAMES, RULES } from "./table.ts";

export interface ActiveRule {
  rule: Rule;
  severity: Severity;
  section: string;
  never: boolean;
  value: unknown;
}

/** Why a rule cannot be checked as it is set, as a clause. A rule that is off has no problem. */
export function settingProblem(name: string, { severity, value }: RuleSetting): string | undefined {
  if (severity === "off") return undefined;
  const rule = RULES.get(name);
  if (!rule) {
    const meant = nearest(name.slice(0, 100), RULE_NAMES);
    return `there is no rule ${quoted(name)}${meant ? ` (did you mean ${meant}?)` : ""}`;
  }
  if (value === undefined || rule.value?.accepts(value) !== false) return undefined;
  return `the value of ${name} must be ${rule.value?.expected}`;
}

function impliedRules({ rules = {}, lint = {} }: Config, convention: Convention): Map<string, RuleSetting> {
  const isCommitlint = lint.dialect === "commitlint";
  const implied = new Map(isCommitlint ? [] : Object.entries(defaultRules(convention)));
  for (const [name, others] of STAND_INS) {
    if (!(name in rules) && others.some((other) => other in rules)) implied.delete(name);
  }
  for (const { name, severity } of (lint.accuracy ?? !isCommitlint) ? ACCURACY_RULES : []) {
    if (severity) implied.set(name, { severity });
  }
  return implied;
}

/** The rules in force: the config's, over the defaults. It stops at one that it cannot check. */
export function activeRules(config: Config, convention: Convention): ActiveRule[] {
  const settings = impliedRules(config, convention);
  for (const [name, setting] of Object.entries(config.rules ?? {})) {
    const problem = settingProblem(name, setting);
    if (problem)
      throw new Failure("cannot-start", `Cannot lint: ${problem}. Correct it in the config, or turn it off.`);
    settings.set(name, { ...setting, value: setting.value ?? settings.get(name)?.value });
  }
  return [...settings].flatMap(([name, { severity, section, when, value }]) => {
    const rule = RULES.get(name);
    if (!rule || severity === "off" || (config.lint?.accuracy === false && ACCURACY_RULES.includes(rule))) return [];
    return { rule, severity, section: section ?? rule.section, never: (when ?? rule.when) === "never", value };
  });
}
