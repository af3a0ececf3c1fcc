import type { Finding, Verdict } from "../../../lint/finding.ts";
import { type Report, suggestionText, summaryLine, titleOf } from "../report.ts";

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
