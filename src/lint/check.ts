// Runs the rules in force over one message.
import type { Severity } from "../config/config.ts";
import type { ActiveRule } from "./active.ts";
import type { Finding } from "./finding.ts";
import type { MessageParts, RuleContext } from "./rule.ts";

/** What is the same for every rule. */
type SharedContext = Omit<RuleContext, "never" | "value">;

/** A message, and what the rules make of it. */
export interface Checked {
  message: string;
  parts: MessageParts;
  findings: Finding[];
  failed: { rule: ActiveRule["rule"]; context: RuleContext }[];
}

export type Checker = (message: string) => Checked;

const GRAVEST_FIRST: readonly Severity[] = ["error", "warning", "info"];

export function checkerOf(
  read: (message: string) => MessageParts,
  rules: readonly ActiveRule[],
  shared: SharedContext,
): Checker {
  const reportsForm = rules.some(({ rule }) => rule.name === "format");
  const prepared = rules
    .filter(({ rule }) => !rule.needsFacts || shared.facts)
    .map((active) => ({ ...active, context: { ...shared, never: active.never, value: active.value } }));
  return (message) => {
    const checked: Checked = { message, parts: read(message), findings: [], failed: [] };
    const { parts, findings, failed } = checked;
    for (const { rule, severity, section, context } of prepared) {
      const found = !(rule.needsForm && reportsForm && !parts.isWellFormed) && rule.check(parts, context);
      if (!found) continue;
      const faults = "position" in found ? [found] : found;
      if (faults.length > 0) failed.push({ rule, context });
      for (const fault of faults) findings.push({ rule: rule.name, section, severity, ...fault });
    }
    findings.sort(
      (a, b) =>
        GRAVEST_FIRST.indexOf(a.severity) - GRAVEST_FIRST.indexOf(b.severity) ||
        a.position.line - b.position.line ||
        a.position.column - b.position.column,
    );
    return checked;
  };
}

/** It has fewer errors; or as many, and fewer warnings; and so on. */
export function isBetter(candidate: readonly Finding[], original: readonly Finding[]): boolean {
  const count = (findings: readonly Finding[], severity: Severity): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const differences = GRAVEST_FIRST.map((severity) => count(candidate, severity) - count(original, severity));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}
