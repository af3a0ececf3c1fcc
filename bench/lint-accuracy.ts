// Lints real commits with their authors' messages, with messages swapped between them, and with gitmit's own.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { type Example, loadExamples } from "../scripts/corpus/examples.ts";
import { type CorpusRepository, corpusRepositories } from "../scripts/corpus/repositories.ts";
import { seededRandom } from "../scripts/fit/random.ts";
import type { Settings } from "../src/config/config.ts";
import { DEFAULT_CONVENTION } from "../src/convention/presets.ts";
import { readGit } from "../src/git/run.ts";
import type { Finding } from "../src/lint/finding.ts";
import { createLinter } from "../src/lint/linter.ts";
import { ACCURACY_RULES } from "../src/lint/table.ts";
import { messageOf } from "../src/propose/proposal.ts";
import { propose } from "../src/propose/propose.ts";

const SOURCES = ["own", "swapped", "proposed"] as const;

interface Case {
  repository: string;
  hash: string;
  source: (typeof SOURCES)[number];
  message: string;
  findings: Finding[];
}

const SEED = 1;
const MOST_OWN = 3;
const LEAST_SWAPPED = 50;
const NO_CONFIG: Settings = {
  config: {},
  layers: [],
  warnings: [],
  root: "",
  keywordMappings: new Map(),
  templates: [],
};

const { values } = parseArgs({
  options: {
    clones: { type: "string" },
    role: { type: "string", default: "check" },
    count: { type: "string", default: "300" },
    cache: { type: "string" },
    cases: { type: "string" },
  },
});

const linter = createLinter(NO_CONFIG, DEFAULT_CONVENTION);

function proposalFor({ facts, history, author }: Example): string {
  const { proposals, convention } = propose({ facts, history, author, settings: NO_CONFIG, overrides: {}, count: 1 });
  return messageOf(proposals[0], convention);
}

async function casesOf(repository: CorpusRepository): Promise<Case[]> {
  const examples = await loadExamples(repository, Number(values.count), values.cache);
  const hashes = examples.map(({ hash }) => hash);
  const log = await readGit(repository.gitDir, ["log", "--no-walk=unsorted", "-z", "--format=%B", ...hashes]);
  const messages = log.split("\0");
  const random = seededRandom(SEED);
  return examples.flatMap((example, position) => {
    const { hash, facts, written } = example;
    const others = examples.flatMap((other, index) => (other.written.type === written.type ? [] : [messages[index]]));
    const swapped = others[Math.floor(random() * others.length)];
    const texts = { own: messages[position], swapped, proposed: proposalFor(example) };
    return SOURCES.flatMap((source) => {
      const message = texts[source]?.trim();
      if (message === undefined) return [];
      const findings = linter.check({ message, facts }).issues.filter(({ section }) => section === "Accuracy");
      return { repository: repository.name, hash, source, message, findings };
    });
  });
}

function percents(cases: readonly Case[], counts: (finding: Finding) => boolean): Record<string, number> {
  return Object.fromEntries(
    Map.groupBy(cases, ({ source }) => source)
      .entries()
      .map(([source, group]) => {
        const share = group.filter(({ findings }) => findings.some(counts)).length / group.length;
        return [source, Number((100 * share).toFixed(2))];
      }),
  );
}

function isWarning({ severity }: Finding): boolean {
  return severity === "warning";
}

if (!values.clones) throw new Error("Give --clones DIR, a folder with a clone of each repository of bench/corpus.tsv.");
const cases: Case[] = [];
for (const repository of corpusRepositories(values.clones, values.role)) cases.push(...(await casesOf(repository)));
if (values.cases) writeFileSync(values.cases, cases.map((each) => `${JSON.stringify(each)}\n`).join(""));

const all = percents(cases, isWarning);
const byRepository = [...Map.groupBy(cases, ({ repository }) => repository)];
console.log(`Percent of ${cases.filter(({ source }) => source === "own").length} commits with an accuracy warning`);
console.table({ ...Object.fromEntries(byRepository.map(([name, group]) => [name, percents(group, isWarning)])), all });
console.log("Percent with a finding of each rule");
console.table(
  Object.fromEntries(ACCURACY_RULES.map(({ name }) => [name, percents(cases, ({ rule }) => rule === name)])),
);

const { own = Number.NaN, swapped = Number.NaN } = all;
if (!(own <= MOST_OWN && swapped >= LEAST_SWAPPED)) {
  throw new Error(`The aim is at most ${MOST_OWN}% of own messages, and at least ${LEAST_SWAPPED}% of swapped ones.`);
}
