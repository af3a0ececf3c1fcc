// Blind judging of the headers that `bench:accuracy --cases FILE` recorded. Each file is one contender.
//   npm run bench:judge -- write FOLDER --clones DIR --seed N [--count N] FILE...
//   npm run bench:judge -- tally FOLDER
import { readFileSync } from "node:fs";
import { parse } from "node:path";
import { parseArgs } from "node:util";
import { corpusRepositories } from "../scripts/corpus/repositories.ts";
import { readVerdicts, type SheetCase, VERDICTS, writeSheets } from "../scripts/corpus/sheets.ts";
import { seededRandom, shuffled } from "../scripts/fit/random.ts";
import type { Case } from "./replay/stage.ts";

const { values, positionals } = parseArgs({
  options: { clones: { type: "string" }, seed: { type: "string" }, count: { type: "string", default: "150" } },
  allowPositionals: true,
});
const [verb, folder, ...files] = positionals;

function casesIn(path: string): Map<string, Case> {
  const cases = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line): Case => JSON.parse(line));
  return new Map(cases.map((each) => [each.hash, each]));
}

function write(target: string, clones: string, seed: number): void {
  const contenders = files.map((path) => ({ name: parse(path).name, cases: casesIn(path) }));
  const shared = [...(contenders[0]?.cases.values() ?? [])].filter(({ hash }) =>
    contenders.every(({ cases }) => cases.has(hash)),
  );
  const sample = shuffled(shared, seededRandom(seed)).slice(0, Number(values.count));
  const sheetCases = sample.map(({ hash, repository, written }): SheetCase => {
    // A pull request's number would give the author away.
    const headers = new Map([[written.replace(/(?:\s*\(#\d+\))+$/, ""), ["author"]]]);
    for (const { name, cases } of contenders) {
      headers.getOrInsertComputed(cases.get(hash)?.proposed[0] ?? "(nothing)", () => []).push(name);
    }
    return { gitDir: corpusRepositories(clones, repository)[0]?.gitDir ?? "", commit: hash, headers };
  });
  writeSheets(target, sheetCases, seed);
}

function tally(target: string): void {
  const judged = readVerdicts(target).flatMap(({ by, verdict }) => by.map((name) => ({ name, verdict })));
  const rows = [...Map.groupBy(judged, ({ name }) => name)].map(([name, own]) => {
    const percent = (wanted: string): string =>
      ((100 * own.filter(({ verdict }) => verdict === wanted).length) / own.length).toFixed(1);
    return [name, { cases: own.length, ...Object.fromEntries(VERDICTS.map((verdict) => [verdict, percent(verdict)])) }];
  });
  console.table(Object.fromEntries(rows));
}

if (verb === "write" && folder && values.clones && values.seed && files.length > 0)
  write(folder, values.clones, Number(values.seed));
else if (verb === "tally" && folder) tally(folder);
else throw new Error("Give write FOLDER --clones DIR --seed N FILE..., or tally FOLDER.");
