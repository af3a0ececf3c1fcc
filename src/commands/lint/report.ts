import { EXIT } from "../../cli/command.ts";
import type { Severity } from "../../config/config.ts";
import { counted } from "../../english/words.ts";
import type { Finding, Verdict } from "../../lint/finding.ts";
import type { paint } from "../../prompt/paint.ts";
import { oneLine, printableLine, shortHash } from "../../text/printable.ts";
import { clip } from "../../text/width.ts";
import type { LintFlags } from "./command.ts";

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

type Painter = typeof paint;

const STYLES = { error: "red", warning: "cyan", info: "dim" } as const;
const MARKS = { error: "✖", warning: "!", info: "i" } as const;
const SEVERITIES = ["error", "warning", "info"] as const;
/** Wide enough to show where a line passes the usual limit of 100. */
const WIDEST_LINE = 120;
const MOST_SUGGESTED_LINES = 12;

/** Every character keeps its place, so that a column can be pointed at. */
function shown(line: string): string {
  return clip(printableLine(line.slice(0, 8 * WIDEST_LINE).replaceAll("\t", " ")), WIDEST_LINE);
}

function heading(verdict: Verdict, paint: Painter): string {
  const worst = SEVERITIES.find((severity) => verdict.issues.some((issue) => issue.severity === severity));
  const mark = worst ? paint(STYLES[worst], MARKS[worst]) : verdict.skipped ? paint("dim", "-") : paint("green", "✔");
  return verdict.hash ? `${mark} ${paint("dim", shortHash(verdict.hash))} ` : `${mark} `;
}

/** A line of the message, a caret under each finding, then the findings. */
function excerpt(lead: string, line: string, findings: readonly Finding[], paint: Painter): string[] {
  const characters = [...shown(line)];
  const offsets = findings
    .filter(({ position }) => position.column <= characters.length + 1 && characters.length > 0)
    .map(({ position }) => Bun.stringWidth(lead + characters.slice(0, position.column - 1).join("")));
  const carets = Array.from({ length: Math.max(-1, ...offsets) + 1 }, (_, offset) =>
    offsets.includes(offset) ? "^" : " ",
  );
  const rows = findings.map(({ position, severity, explanation, rule }) => {
    const where = paint("dim", `${position.line}:${position.column}`);
    return `  ${where} ${paint(STYLES[severity], severity)}: ${oneLine(explanation)} ${paint("dim", `[${rule}]`)}`;
  });
  return [
    (lead + characters.join("")).trimEnd(),
    ...(offsets.length > 0 ? [paint("bold", carets.join(""))] : []),
    ...rows,
  ];
}

/** The lines of a suggestion from its first change to its last, since a long body would bury them. */
function changedLines(message: string, suggested: string): string[] {
  const [old, lines] = [message.split("\n"), suggested.split("\n")];
  const first = lines.findIndex((line, index) => line !== old[index]);
  const last = lines.findLastIndex((line, index) => line !== old[index + old.length - lines.length]);
  // A change that only adds a blank line or takes lines out shows in its neighbours.
  const isVisible = first >= 0 && lines.slice(first, last + 1).some(Boolean);
  const start = isVisible ? first : Math.max(first - 1, 0);
  const changed = lines.slice(start, isVisible ? last + 1 : start + 3);
  const more = start + Math.min(changed.length, MOST_SUGGESTED_LINES) < lines.length ? ["…"] : [];
  return [...(start > 0 ? ["…"] : []), ...changed.slice(0, MOST_SUGGESTED_LINES), ...more];
}

function suggestionRows({ suggestion, message }: Verdict, paint: Painter): string[] {
  if (!suggestion) return [];
  const lines = changedLines(message, suggestion.message).map((line) => printableLine(line.replaceAll("\t", " ")));
  const rows = lines.map((line) => `    > ${paint("green", line)}`.trimEnd());
  return [`  Try this. ${oneLine(suggestion.explanation)}`, ...rows];
}

function block(verdict: Verdict, paint: Painter): string[] {
  const lines = verdict.message.split("\n");
  const lead = heading(verdict, paint);
  if (verdict.skipped)
    return [`${lead}${shown(lines[0] ?? "")} ${paint("dim", `(skipped: ${oneLine(verdict.skipped)})`)}`];
  const byLine = Map.groupBy(verdict.issues, ({ position }) => position.line);
  const numbers = [...new Set([1, ...byLine.keys()])].sort((a, b) => a - b);
  const rows = numbers.flatMap((number) => {
    const line = lines[number - 1] ?? "";
    const rows = excerpt(number === 1 ? lead : paint("dim", `  ${number} | `), line, byLine.get(number) ?? [], paint);
    return number > 1 && line === "" ? rows.slice(1) : rows;
  });
  return [...rows, ...suggestionRows(verdict, paint), ...(verdict.issues.length > 0 ? [""] : [])];
}

function quietRows(verdict: Verdict): string[] {
  return verdict.issues.map((finding) => `${shortHash(verdict.hash)} ${oneLine(findingLine(finding))}`.trimStart());
}

function closingRows(report: Report): string[] {
  const { unjudged = [], errors, warnings } = report.summary;
  return [
    ...(unjudged.length > 0 ? ["Not checked, because only a model can judge them:"] : []),
    ...unjudged.map((statement) => `  - ${oneLine(statement)}`),
    ...(report.helpUrl && errors + warnings > 0 ? [`Help: ${oneLine(report.helpUrl)}`] : []),
    summaryLine(report),
  ];
}

/** Empty for an uncommitted message without findings. Nothing in it but `paint`'s own codes is a control character. */
export function textOf(report: Report, flags: LintFlags, paint: Painter): string {
  const { verdicts } = report;
  if (flags.quiet) return verdicts.flatMap(quietRows).join("\n");
  const listed = flags["show-passing"] || flags.verbose ? verdicts : verdicts.filter(({ issues }) => issues.length > 0);
  if (listed.length === 0 && verdicts[0]?.hash === "") return "";
  return [...listed.flatMap((verdict) => block(verdict, paint)), ...closingRows(report)].join("\n");
}
