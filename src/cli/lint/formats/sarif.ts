import { version } from "../../../../package.json";
import type { Finding, Verdict } from "../../../lint/finding.ts";
import { printable } from "../../../text/printable.ts";
import { type Report, titleOf } from "../report.ts";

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
