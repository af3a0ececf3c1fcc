import { parseArgs } from "node:util";
import { type Example, loadExamples } from "../corpus/examples.ts";
import { corpusRepositories } from "../corpus/repositories.ts";

const COMMITS_EACH = 1000;

const { values, positionals } = parseArgs({
  options: { clones: { type: "string" }, cache: { type: "string" } },
  allowPositionals: true,
});

/** The models to fit; all, when none is named. */
export const WANTED: readonly string[] = positionals;

export async function loadFitExamples(): Promise<Example[]> {
  if (!values.clones)
    throw new Error("Give --clones DIR, a folder with a clone of each repository of bench/corpus.tsv.");
  const examples: Example[] = [];
  for (const repository of corpusRepositories(values.clones, "fit")) {
    examples.push(...(await loadExamples(repository, COMMITS_EACH, values.cache)));
  }
  return examples;
}
