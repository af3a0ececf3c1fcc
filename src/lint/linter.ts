import type { Settings } from "../config/config.ts";
import { FIXUP } from "../convention/message/lenient.ts";
import type { Convention } from "../convention/model.ts";
import { lengthOf } from "../text/width.ts";
import { activeRules } from "./active.ts";
import { checkerOf } from "./check.ts";
import { commitlintReader } from "./commitlint.ts";
import { repaired, suggestionFor } from "./correct.ts";
import { type Commit, generatedReason, ignoredReason } from "./exempt.ts";
import type { Finding, Verdict } from "./finding.ts";
import { conventionReader } from "./parts.ts";
import type { Propose, RuleContext } from "./rule.ts";

export interface LintInput extends Commit, Pick<RuleContext, "facts"> {
  proposal?: Propose;
  /** False saves the work of finding a corrected message. */
  suggests?: boolean;
}

export interface Linter {
  /** The message is taken as it would be stored: comments must be gone already. */
  check(input: LintInput): Verdict;
  /** Repairs mechanical faults only. A message that has none comes back as it is. */
  fix(message: string): string;
  /** A rule is on that runs only when `facts` are given. */
  needsFacts: boolean;
}

const MOST_OF_A_RULE = 10;

function limited(findings: readonly Finding[]): Finding[] {
  const counts = new Map<string, number>();
  return findings.filter(
    ({ rule }) => (counts.set(rule, (counts.get(rule) ?? 0) + 1).get(rule) ?? 0) <= MOST_OF_A_RULE,
  );
}

function once(propose: Propose | undefined): Propose {
  const proposed = new Map<string | undefined, string | undefined>();
  return (source) => proposed.getOrInsertComputed(source, () => propose?.(source));
}

export function createLinter({ config }: Pick<Settings, "config">, convention: Convention): Linter {
  const rules = activeRules(config, convention);
  const fixupRules = rules.filter(({ rule }) => rule.name === "no-fixup");
  const isCommitlint = config.lint?.dialect === "commitlint";
  const read = (isCommitlint ? commitlintReader : conventionReader)(convention, config.lint?.parser);
  const constant = { config, convention, lengthOf: isCommitlint ? (text: string): number => text.length : lengthOf };
  const checkWithoutFacts = checkerOf(read, rules, constant);

  const check = (input: LintInput): Verdict => {
    const { message, hash = "", facts, suggests = true } = input;
    // A fixup that is refused is refused for that alone.
    const isRefused = fixupRules.length > 0 && FIXUP.test(message);
    const skipped = ignoredReason(config, input) ?? (isRefused ? undefined : generatedReason(config, message));
    if (skipped) return { hash, message, passes: true, issues: [], skipped };
    const isAlone = !isRefused && !facts;
    const active = isRefused ? fixupRules : rules;
    const checker = isAlone ? checkWithoutFacts : checkerOf(read, active, { ...constant, facts });
    const checked = checker(message);
    if (checked.findings.length === 0) return { hash, message, passes: true, issues: [] };
    const issues = limited(checked.findings);
    const suggestion = suggests && suggestionFor(checker, checked, convention, once(input.proposal));
    const passes = !issues.some(({ severity }) => severity === "error");
    return { hash, message, passes, issues, ...(suggestion && { suggestion }) };
  };

  const fix = (message: string): string => {
    if (ignoredReason(config, { message }) ?? generatedReason(config, message)) return message;
    return repaired(checkWithoutFacts, checkWithoutFacts(message));
  };

  return { check, fix, needsFacts: rules.some(({ rule }) => rule.needsFacts) };
}
