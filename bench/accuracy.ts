// Replays real commits against dist/gitmit, or another --binary, and compares its headers with the authors' own.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { BINARY } from "../scripts/compile.ts";
import { subjectOverlap } from "../scripts/corpus/overlap.ts";
import { corpusRepositories } from "../scripts/corpus/repositories.ts";
import { isVague, readHeader } from "./replay/headers.ts";
import { type Case, type StagedCommit, stageCommits } from "./replay/stage.ts";

const { values } = parseArgs({
  options: {
    clones: { type: "string" },
    role: { type: "string", default: "check" },
    count: { type: "string", default: "150" },
    "no-history": { type: "boolean" },
    hint: { type: "boolean" },
    binary: { type: "string", default: BINARY },
    cases: { type: "string" },
  },
});

function proposeFor({ header, cwd, env }: StagedCommit): Pick<Case, "proposed" | "confidence"> {
  const hint = values.hint ? [`--hint=${readHeader(header).subject}`] : [];
  const run = Bun.spawnSync([values.binary, "--format=json", "--suggestions", "--max-suggestions=3", ...hint], {
    cwd,
    env,
  });
  if (!run.success) return { proposed: [], confidence: 0 };
  const report: { confidence: number; suggestions: { header: string }[] } = JSON.parse(run.stdout.toString());
  return { proposed: report.suggestions.map((suggestion) => suggestion.header), confidence: report.confidence };
}

function figuresOf(cases: readonly Case[]): Record<string, number | string> {
  const rows = cases.map(({ written, proposed, confidence }) => ({
    written: readHeader(written),
    first: readHeader(proposed[0] ?? ""),
    subjects: proposed.map((header) => readHeader(header).subject),
    confidence,
  }));
  const typed = rows.filter(({ written }) => written.shape === "conventional");
  const percent = (among: typeof rows, measure: (row: (typeof rows)[number]) => number | boolean): string =>
    among.length === 0
      ? "-"
      : ((100 * among.reduce((sum, row) => sum + Number(measure(row)), 0)) / among.length).toFixed(1);
  return {
    cases: cases.length,
    failed: cases.filter(({ proposed }) => proposed.length === 0).length,
    type: percent(typed, ({ written, first }) => written.type === first.type),
    scope: percent(typed, ({ written, first }) => written.scope === first.scope),
    prefix: percent(typed, ({ written, first }) => written.type === first.type && written.scope === first.scope),
    subject: percent(rows, ({ written, first }) => subjectOverlap(first.subject, written.subject)),
    "subject@3": percent(rows, ({ written, subjects }) =>
      Math.max(0, ...subjects.map((subject) => subjectOverlap(subject, written.subject))),
    ),
    vague: percent(rows, ({ first }) => isVague(first.subject)),
    shape: percent(rows, ({ written, first }) => written.shape === first.shape),
    sure: percent(typed, ({ confidence }) => confidence > 0.8),
    "sure and right": percent(
      typed.filter(({ confidence }) => confidence > 0.8),
      ({ written, first }) => written.type === first.type,
    ),
  };
}

if (!values.clones) throw new Error("Give --clones DIR, a folder with a clone of each repository of bench/corpus.tsv.");
const cases: Case[] = [];
for (const repository of corpusRepositories(values.clones, values.role)) {
  for (const staged of stageCommits(repository, Number(values.count), !values["no-history"])) {
    cases.push({ repository: repository.name, hash: staged.hash, written: staged.header, ...proposeFor(staged) });
  }
}
if (values.cases) writeFileSync(values.cases, cases.map((each) => `${JSON.stringify(each)}\n`).join(""));
const groups = [...Map.groupBy(cases, ({ repository }) => repository), ["all", cases] as const];
console.table(Object.fromEntries(groups.map(([name, group]) => [name, figuresOf(group)])));
