// Model-labelled verdicts on candidates, kept by commit and a hash of the subject, so that no repository's text is.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../compile.ts";
import type { Verdict } from "../corpus/sheets.ts";

const FILE = join(ROOT, "bench", "verdicts.tsv");

/** By commit, then by subject, each in its short form. */
export type Verdicts = Map<string, Map<string, Verdict>>;

export function commitKey(hash: string): string {
  return hash.slice(0, 12);
}

export function subjectKey(subject: string): string {
  return Bun.hash.xxHash32(subject).toString(36);
}

export function loadVerdicts(): Verdicts {
  const rows = existsSync(FILE) ? readFileSync(FILE, "utf8").trim().split("\n") : [];
  return new Map(
    rows.map((row) => {
      const [commit = "", ...pairs] = row.split("\t");
      return [commit, new Map(pairs.map((pair) => pair.split(":") as [string, Verdict]))];
    }),
  );
}

export function saveVerdicts(verdicts: Verdicts): void {
  const rows = [...verdicts].map(([commit, each]) => [commit, ...[...each].map((pair) => pair.join(":"))].join("\t"));
  writeFileSync(FILE, `${rows.sort().join("\n")}\n`);
}
