// Refits the weights in templates/weights/: npm run fit -- --clones DIR [--cache DIR] [--count N] [type] [scope] [theme] [words] [subject]
import { parseArgs } from "node:util";
import { type Example, loadExamples } from "../corpus/examples.ts";
import { corpusRepositories } from "../corpus/repositories.ts";

const COMMITS_EACH = 600;

const { values, positionals } = parseArgs({
  options: { clones: { type: "string" }, cache: { type: "string" }, count: { type: "string" } },
  allowPositionals: true,
});

/** The models to fit; all, when none is named. */
const WANTED: readonly string[] = positionals;

async function loadFitExamples(): Promise<Example[]> {
  if (!values.clones)
    throw new Error("Give --clones DIR, a folder with a clone of each repository of bench/corpus.tsv.");
  const examples: Example[] = [];
  for (const repository of corpusRepositories(values.clones, "fit")) {
    examples.push(...(await loadExamples(repository, Number(values.count ?? COMMITS_EACH), values.cache)));
  }
  return examples;
}

/** In this order, because a later model may use an earlier one's weights. */
const MODELS: Record<string, () => Promise<(examples: Example[]) => void>> = {
  type: async () => (await import("./type.ts")).fitType,
  scope: async () => (await import("./scope.ts")).fitScope,
  theme: async () => (await import("./theme.ts")).fitTheme,
  words: async () => (await import("./words.ts")).fitWords,
  subject: async () => (await import("./subject.ts")).fitSubject,
};

const unknown = WANTED.find((name) => !Object.hasOwn(MODELS, name));
if (unknown) throw new Error(`There is no model named ${unknown}. Choose from ${Object.keys(MODELS).join(", ")}.`);

const examples = await loadFitExamples();
for (const [name, load] of Object.entries(MODELS)) {
  if (WANTED.length === 0 || WANTED.includes(name)) (await load())(examples);
}
