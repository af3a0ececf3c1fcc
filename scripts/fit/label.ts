// Gathers verdicts for the subject ranker.
//   npm run label -- write FOLDER --clones DIR --seed N [--count N] [--cache DIR] [--again]
//   npm run label -- record FOLDER
import { parseArgs } from "node:util";
import { contextOf } from "../../src/propose/context.ts";
import { findSubjectCandidates } from "../../src/propose/subject/candidates.ts";
import { SubjectRanker } from "../../src/propose/subject/rank.ts";
import { type Example, loadExamples } from "../corpus/examples.ts";
import { corpusRepositories } from "../corpus/repositories.ts";
import { readVerdicts, type SheetCase, writeSheets } from "../corpus/sheets.ts";
import { seededRandom, shuffled } from "./random.ts";
import { commitKey, loadVerdicts, saveVerdicts, subjectKey } from "./verdicts.ts";

/** Half of those that are fitted on, which keeps a round quick. */
const NEWEST_COMMITS = 300;
const MOST_CANDIDATES = 7;
/** The best few are judged whatever they say. After them, each claim is heard once. */
const SURE_PLACES = 4;

const { values, positionals } = parseArgs({
  options: {
    clones: { type: "string" },
    cache: { type: "string" },
    seed: { type: "string" },
    count: { type: "string", default: "150" },
    again: { type: "boolean" },
  },
  allowPositionals: true,
});
const [verb, folder] = positionals;
const verdicts = loadVerdicts();

function headersOf(example: Example): SheetCase["headers"] {
  const { type, scope, subject } = example.written;
  const context = contextOf(example);
  const ranked = new SubjectRanker(findSubjectCandidates(context), context, scope)
    .rank(type)
    .filter(({ text }) => `${type}(${scope}): ${text}`.replace("()", "").length <= context.headerAim);
  const wanted = ranked.filter(
    ({ claim }, place) => place < SURE_PLACES || ranked.findIndex((other) => other.claim === claim) === place,
  );
  const known = verdicts.get(commitKey(example.hash));
  const texts = wanted
    .slice(0, MOST_CANDIDATES)
    .map(({ text }) => text)
    .filter((text) => !known?.has(subjectKey(text)));
  return new Map([
    [`${type}: ${subject}`, []],
    ...texts.map((text): [string, string[]] => [`${type}: ${text}`, [subjectKey(text)]]),
  ]);
}

if (verb === "write" && folder && values.clones && values.seed) {
  const pool: [Example, string][] = [];
  for (const repository of corpusRepositories(values.clones, "fit")) {
    const examples = await loadExamples(repository, NEWEST_COMMITS, values.cache);
    for (const example of examples)
      if (verdicts.has(commitKey(example.hash)) === Boolean(values.again)) pool.push([example, repository.gitDir]);
  }
  const cases = shuffled(pool, seededRandom(Number(values.seed)))
    .values()
    .map(([example, gitDir]): SheetCase => ({ gitDir, commit: example.hash, headers: headersOf(example) }))
    .filter(({ headers }) => headers.size > (values.again ? 3 : 1))
    .take(Number(values.count));
  writeSheets(folder, [...cases], Number(values.seed));
} else if (verb === "record" && folder) {
  for (const { commit, by, verdict } of readVerdicts(folder)) {
    for (const subject of by) verdicts.getOrInsertComputed(commitKey(commit), () => new Map()).set(subject, verdict);
  }
  saveVerdicts(verdicts);
} else {
  throw new Error("Give write FOLDER --clones DIR --seed N, or record FOLDER.");
}
