import type { Verdict } from "../../../lint/finding.ts";
import { printable } from "../../../text/printable.ts";
import { findingLine, type Report, suggestionText, titleOf } from "../report.ts";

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
