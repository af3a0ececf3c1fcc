import { contentWords } from "../../english/words.ts";
import { folderOf, stemOf } from "../../text/paths.ts";
import type { Context } from "../context.ts";
import type { Neighbour } from "../neighbours.ts";

const MOST_TEXTS = 12;
const MOST_NEIGHBOURS = 24;

/** For each word, the share of a group of texts that has it. */
type Shares = Map<string, number>;

function sharesOf(texts: readonly string[], weights?: readonly number[]): Shares {
  const shares: Shares = new Map();
  // The extra half keeps a lone neighbour from counting as certain.
  const total = weights ? weights.reduce((sum, weight) => sum + weight, 0.5) : texts.length;
  for (const [position, text] of texts.entries()) {
    for (const word of new Set(contentWords(text)))
      shares.set(word, (shares.get(word) ?? 0) + (weights?.[position] ?? 1) / total);
  }
  return shares;
}

function placesOf({ facts, files, mainFiles, branch }: Context): Record<string, string[]> {
  const symbols = (...changes: string[]): string[] =>
    facts.symbols.filter(({ change }) => changes.includes(change)).map(({ name }) => name);
  const addedTests = facts.tests.filter(({ change }) => change === "added");
  return {
    stem: mainFiles.slice(0, MOST_TEXTS).map(({ path }) => stemOf(path)),
    anyStem: files.slice(0, MOST_TEXTS).map(({ path }) => stemOf(path)),
    newStem: files.filter(({ status }) => status === "added").map(({ path }) => stemOf(path)),
    folder: mainFiles.slice(0, MOST_TEXTS).map(({ path }) => folderOf(path)),
    added: symbols("added", "renamed"),
    removed: symbols("removed"),
    edited: symbols("edited", "signature", "moved"),
    owner: facts.symbols.flatMap(({ owner }) => owner ?? []),
    doc: facts.symbols.flatMap(({ doc }) => doc?.slice(0, 160) ?? []),
    test: addedTests.map(({ title }) => title),
    suite: facts.tests.map(({ suites }) => suites.join(" ")),
    phrase: facts.phrases.map(({ text }) => text),
    edit: facts.edits.map(({ from = "", to = "", target = "" }) => `${from} ${to} ${target}`),
    // A branch name sums up the change in its author's words, as a change note does.
    note: [...facts.notes.map(({ text }) => text), branch.words.join(" ")].filter((text) => text !== ""),
    term: facts.terms.map(({ words }) => words.join(" ")),
    newTerm: facts.terms.filter(({ known }) => known === 0).map(({ words }) => words.join(" ")),
    inside: facts.edits.map(({ inside }) => inside.join(" ")),
    heading: facts.headings.map(({ text }) => text),
    dependency: facts.dependencies.map(({ name, to = "" }) => `${name} ${to}`),
    version: facts.versions.map(({ to }) => to),
    setting: facts.settings.map(({ key }) => key.join(" ")),
    job: facts.jobs.map(({ name }) => name),
  };
}

function neighbourShares(neighbours: readonly Neighbour[], weightOf: (neighbour: Neighbour) => number): Shares {
  const closest = neighbours
    .filter((neighbour) => weightOf(neighbour) > 0)
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, MOST_NEIGHBOURS);
  return sharesOf(
    closest.map(({ subject }) => subject),
    closest.map(weightOf),
  );
}

function step(value: number): number {
  return Math.round(Math.log2(value));
}

/** Says where in the change and in history a word turns up: the features that predict whether an author would use it. */
export class WordFeatures {
  private readonly places: [name: string, shares: Shares][];
  private readonly ofType = new Map<string, Shares>();
  private readonly alike: Shares;
  private readonly scopeWords: string[];

  constructor(
    private readonly context: Context,
    scope: string,
  ) {
    this.places = Object.entries(placesOf(context))
      .filter(([, texts]) => texts.length > 0)
      .map(([name, texts]) => [name, sharesOf(texts.slice(0, MOST_TEXTS))]);
    this.alike = neighbourShares(
      context.neighbours,
      ({ fileOverlap, sameAuthor, age }) => (fileOverlap ** 2 * (sameAuthor ? 3 : 1.5)) / (1 + age / 100),
    );
    this.scopeWords = contentWords(scope);
  }

  private sharesOfType(type: string): Shares {
    const shares =
      this.ofType.get(type) ??
      neighbourShares(this.context.neighbours, (neighbour) =>
        neighbour.type === type || neighbour.type === ""
          ? (neighbour.sameAuthor ? 1 : 0.4) * (neighbour.sameRoles ? 1 : 0.4)
          : 0,
      );
    this.ofType.set(type, shares);
    return shares;
  }

  private inLines(word: string): string[] {
    const features: string[] = [];
    for (const [role, { added, removed }] of this.context.vocabulary) {
      const [gained, lost] = [added.words.get(word) ?? 0, removed.words.get(word) ?? 0];
      if (gained + lost === 0) continue;
      const side = lost === 0 ? "added" : gained === 0 ? "removed" : gained === lost ? "kept" : "both";
      features.push(
        `lines ${role} ${side}`,
        `often ${side} ${step(gained + lost)} of ${step(added.words.size + removed.words.size) >> 1}`,
      );
    }
    return features;
  }

  /** `stated` is for a word that a template supplies, as against one from the change. */
  of(word: string, type: string, stated: boolean): string[] {
    const origin = stated ? "stated" : "found";
    const features = [origin, `${origin} ${word}`, `${origin} ${type}`, `word ${word}`, `word ${word} ${type}`];
    const alike = this.alike.get(word);
    const usual = this.sharesOfType(type).get(word);
    if (this.context.neighbours.length > 1) {
      features.push(
        `${origin} alike ${alike ? step(alike) : this.alike.size > 0}`,
        `${origin} usual ${usual ? step(usual) : "never"}`,
      );
    }
    if (stated) return features;
    const places = this.places.flatMap(([name, shares]) => {
      const share = shares.get(word);
      return share ? [`in ${name} ${step(share)}`, `in ${name} ${type}`] : [];
    });
    const lines = this.inLines(word);
    features.push(
      ...places,
      ...lines,
      `places ${places.length}`,
      `roles ${lines.length}`,
      `size ${step(this.context.files.length)}`,
    );
    features.push(/^\d/.test(word) ? `number ${word.split(".").length}` : `length ${Math.min(10, word.length)}`);
    if (this.scopeWords.includes(word)) features.push("in scope");
    return features;
  }
}
