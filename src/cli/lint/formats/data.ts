import type { Report } from "../report.ts";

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
