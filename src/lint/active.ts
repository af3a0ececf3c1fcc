import type { Config, RuleSetting, Severity } from "../config/config.ts";
import type { Convention } from "../convention/model.ts";
import { Failure } from "../failure.ts";
import { nearest } from "../text/nearest.ts";
import { fieldMeaning } from "./parts.ts";
import { quoted, type Rule } from "./rule.ts";
import { ACCURACY_RULES, RULE_NAMES, RULES } from "./table.ts";

const LONGEST_LINE = 100;

/** A default gives way to a rule of another name that checks the same, once the config sets that one. */
const EQUIVALENT_RULES: ReadonlyMap<string, readonly string[]> = new Map([
  ["header-max-length", ["subject-length"]],
  ["body-leading-blank", ["blank-line-after-subject"]],
  ["subject-full-stop", ["no-trailing-period", "header-full-stop"]],
  ["type-spelling", ["type-enum", "unknown-type"]],
]);

/** What is checked unless the config says otherwise. Only what the convention itself demands is an error. */
function defaultRules(convention: Convention): Record<string, RuleSetting> {
  const subject = fieldMeaning(convention, "subject");
  const hasOwnEnding = subject?.finalDot !== undefined || subject?.style?.finalDot || subject?.suffix?.endsWith(".");
  const [header = "", second = ""] = convention.format.split("\n");
  return {
    format: { severity: "error" },
    field: { severity: "error" },
    "header-max-length": { severity: "error", value: convention.headerLimit },
    "header-trim": { severity: "warning" },
    "body-leading-blank": { severity: second.trim() === "" ? "warning" : "off" },
    "footer-leading-blank": { severity: convention.footers.length > 0 ? "warning" : "off" },
    "body-max-line-length": { severity: "warning", value: Math.max(LONGEST_LINE, convention.bodyWidth) },
    "subject-full-stop": { severity: hasOwnEnding || header.endsWith(".") ? "off" : "warning" },
    "subject-mood": { severity: "warning" },
    "subject-vague": { severity: "warning" },
    "type-spelling": { severity: "warning" },
  };
}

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
  for (const [name, others] of EQUIVALENT_RULES) {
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
