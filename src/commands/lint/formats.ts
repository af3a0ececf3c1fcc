import { version } from "../../../package.json";
import type { Finding, Verdict } from "../../lint/finding.ts";
import { printable } from "../../text/printable.ts";
import { findingLine, type Report, suggestionText, summaryLine, titleOf } from "./report.ts";

/** What `json` and `yaml` print. */
export function dataOf({ verdicts, summary }: Report): object {
  const commits = verdicts.map(({ hash, message, passes, issues, suggestion }) => ({
    hash,
    message,
    passes,
    issues: issues.map(({ severity, section, rule, explanation }) => ({ severity, section, rule, explanation })),
    suggestion,
  }));
  return { commits, summary };
}

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

// An annotation names no file, because a message is none: GitHub shows it on the run's summary.
function annotation(verdict: Verdict, finding: Finding, index: number): string {
  const { severity, rule, section, position, explanation } = finding;
  const title = `${section}: ${rule}`.replace(/[%\r\n:,]/g, encodeURIComponent);
  const where = `${titleOf(verdict)}\nLine ${position.line}, column ${position.column}: ${explanation}`;
  const text = [where, ...(index === 0 ? suggestionText(verdict) : [])].join("\n\n");
  return `::${COMMANDS[severity]} title=${title}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** Workflow commands of GitHub Actions. */
export function githubOf(report: Report): string {
  const lines = report.verdicts.flatMap((verdict) =>
    verdict.issues.map((each, index) => annotation(verdict, each, index)),
  );
  return [...lines, summaryLine(report)].join("\n");
}

/** XML 1.0 has no way to write most control characters, or U+FFFE and U+FFFF. */
function escaped(text: string): string {
  return Bun.escapeHTML(printable(text).replace(/[\ufffe\uffff]/g, "?"));
}

function failureOf({ issues }: Verdict, strict: boolean): Verdict["issues"][number] | undefined {
  const first = (wanted: string): Verdict["issues"][number] | undefined =>
    issues.find(({ severity }) => severity === wanted);
  return first("error") ?? (strict ? first("warning") : undefined);
}

function outcomeOf(verdict: Verdict, strict: boolean): string {
  if (verdict.skipped) return `<skipped>${escaped(verdict.skipped)}</skipped>`;
  if (verdict.issues.length === 0) return "";
  const details = escaped([verdict.issues.map(findingLine).join("\n"), ...suggestionText(verdict)].join("\n\n"));
  const failure = failureOf(verdict, strict);
  if (!failure) return `<system-out>${details}</system-out>`;
  return `<failure type="${escaped(failure.rule)}" message="${escaped(failure.explanation)}">${details}</failure>`;
}

/** One test case a message. It fails where the run does. */
export function junitOf({ verdicts, summary, strict }: Report): string {
  const failures = verdicts.filter((verdict) => failureOf(verdict, strict)).length;
  const counts = `name="gitmit lint" tests="${verdicts.length}" failures="${failures}" errors="0"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite ${counts} skipped="${summary.skipped}">`,
    ...verdicts.map(
      (verdict) =>
        `    <testcase classname="gitmit" name="${escaped(titleOf(verdict))}">${outcomeOf(verdict, strict)}</testcase>`,
    ),
    "  </testsuite>",
    "</testsuites>",
  ].join("\n");
}

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

/** Code scanning wants a file for every result. A message is none, so it gets a name, and its text is embedded. */
function locationOf({ hash }: Verdict): { uri: string } {
  return { uri: hash ? `commits/${hash}` : "COMMIT_EDITMSG" };
}

function resultOf(verdict: Verdict, { rule, severity, position, explanation }: Finding): object {
  const region = { startLine: position.line, startColumn: position.column };
  return {
    ruleId: rule,
    level: LEVELS[severity],
    // A single brace would start a placeholder.
    message: { text: printable(`${explanation} (${titleOf(verdict)})`).replace(/[{}]/g, "$&$&") },
    locations: [{ physicalLocation: { artifactLocation: locationOf(verdict), region } }],
    properties: verdict.suggestion && { suggestion: verdict.suggestion },
  };
}

/** A SARIF 2.1.0 log. */
export function sarifOf({ verdicts, helpUrl }: Report): object {
  const faulty = verdicts.filter(({ issues }) => issues.length > 0);
  const sections = new Map(faulty.flatMap(({ issues }) => issues.map(({ rule, section }) => [rule, section] as const)));
  const helpUri = helpUrl && URL.canParse(helpUrl) ? new URL(helpUrl).href : undefined;
  const rules = [...sections].map(([id, section]) => ({ id, helpUri, properties: { tags: [section] } }));
  const run = {
    tool: { driver: { name: "gitmit", version, rules } },
    columnKind: "unicodeCodePoints",
    artifacts: faulty.map((verdict) => ({ location: locationOf(verdict), contents: { text: verdict.message } })),
    results: faulty.flatMap((verdict) => verdict.issues.map((finding) => resultOf(verdict, finding))),
  };
  return { $schema: SCHEMA, version: "2.1.0", runs: [run] };
}
