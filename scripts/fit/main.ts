// Refits the weights in templates/weights/: npm run fit -- --clones DIR [--cache DIR] [type] [scope] [subject]
import type { Example } from "../corpus/examples.ts";
import { loadFitExamples, WANTED } from "./options.ts";

/** In this order, because a later model may use an earlier one's weights. */
const MODELS: Record<string, () => Promise<(examples: Example[]) => void>> = {
  type: async () => (await import("./type/fit.ts")).fitType,
  scope: async () => (await import("./scope.ts")).fitScope,
  subject: async () => (await import("./subject.ts")).fitSubject,
};

const unknown = WANTED.find((name) => !Object.hasOwn(MODELS, name));
if (unknown) throw new Error(`There is no model named ${unknown}. Choose from ${Object.keys(MODELS).join(", ")}.`);

const examples = await loadFitExamples();
for (const [name, load] of Object.entries(MODELS)) {
  if (WANTED.length === 0 || WANTED.includes(name)) (await load())(examples);
}
