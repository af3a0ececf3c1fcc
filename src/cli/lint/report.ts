import type { Severity } from "../../config/config.ts";
import type { Finding, Verdict } from "../../lint/finding.ts";
import { counted } from "../../text/english.ts";
import { shortHash } from "../../text/short-hash.ts";
import { EXIT } from "../exit.ts";
import type { LintFlags } from "./flags.ts";

interface Summary {
  /** `passed` and `failed` together. */
  checked: number;
  passed: number;
  failed: number;
  skipped: number;
  errors: number;
  warnings: number;
  infos: number;
  /** Under `--verbose`, the guidelines that no rule can judge. */
  unjudged?: string[];
}

/** What every format renders. */
export interface Report {
  verdicts: Verdict[];
  summary: Summary;
  /** Warnings fail the run. */
  strict: boolean;
  /** Where the project explains its rules. */
  helpUrl?: string;
  /** `--ai` was given, and the model did not judge every message. */
  modelFailed?: boolean;
}

function trimmed(verdict: Verdict, flags: LintFlags): Verdict {
  return {
    ...verdict,
    issues: flags.quiet ? verdict.issues.filter(({ severity }) => severity !== "info") : verdict.issues,
    suggestion: flags["no-suggestions"] ? undefined : verdict.suggestion,
  };
}

export function reportOf(
  all: readonly Verdict[],
  flags: LintFlags,
  lint: { unjudged?: string[]; helpUrl?: string } = {},
): Report {
  const verdicts = all.map((verdict) => trimmed(verdict, flags));
  const checked = verdicts.filter(({ skipped }) => !skipped);
  const issues = verdicts.flatMap((verdict) => verdict.issues);
  const count = (severity: Severity): number => issues.filter((issue) => issue.severity === severity).length;
  const passed = checked.filter(({ passes }) => passes).length;
  const summary = {
    checked: checked.length,
    passed,
    failed: checked.length - passed,
    skipped: verdicts.length - checked.length,
    errors: count("error"),
    warnings: count("warning"),
    infos: count("info"),
    unjudged: flags.verbose ? (lint.unjudged ?? []) : undefined,
  };
  return { verdicts, summary, strict: flags.strict ?? false, helpUrl: lint.helpUrl };
}

export function exitCodeOf({ summary, strict, modelFailed }: Report): number {
  if (modelFailed) return EXIT["model-failed"];
  if (summary.errors > 0) return EXIT.refused;
  return strict && summary.warnings > 0 ? EXIT.warnings : EXIT.done;
}

/** Its short hash, if it has one, and its header. */
export function titleOf(verdict: Verdict): string {
  return `${shortHash(verdict.hash)} ${verdict.message.split("\n", 1)[0]}`.trim();
}

export function findingLine({ position, severity, explanation, rule }: Finding): string {
  return `${position.line}:${position.column} ${severity}: ${explanation} [${rule}]`;
}

export function suggestionText({ suggestion }: Verdict): string[] {
  return suggestion ? [`Suggested message:\n${suggestion.message}\n\n${suggestion.explanation}`] : [];
}

export function summaryLine({ summary, verdicts }: Report): string {
  const found = [
    summary.errors > 0 && counted(summary.errors, "error"),
    summary.warnings > 0 && counted(summary.warnings, "warning"),
    summary.infos > 0 && `${summary.infos} info`,
  ].filter(Boolean);
  const checked = counted(summary.checked, verdicts[0]?.hash === "" ? "message" : "commit");
  const others = [
    summary.failed > 0 && `${summary.failed} failed`,
    summary.skipped > 0 && `${summary.skipped} skipped`,
  ];
  return `${[`${checked} checked`, ...others.filter(Boolean)].join(", ")}: ${found.join(", ") || "no problems"}.`;
}
