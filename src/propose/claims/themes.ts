// What a change is about: the phrase that recurs across it, said as words.
import themeWeights from "../../../templates/weights/theme.bin" with { type: "file" };
import { type FileFact, TERM_PLACES, type TermFact } from "../../analysis/facts.ts";
import { isNounPhrase } from "../../english/sentence.ts";
import { specificWords } from "../../english/vagueness.ts";
import { gerundOf, readVerb } from "../../english/verbs.ts";
import { phraseOf, singularOf, splitWords, wordSet } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import { type Features, readWeights, Scorer } from "../model/weights.ts";
import { type Overview, totalLines } from "../overview.ts";
import type { Claim } from "./claim.ts";
import { areaOf, mainPlaces } from "./places.ts";

const ACTIVITIES = wordSet("sort filter log cache stream track group tag pin share format batch lint");
const MOST_THEMES = 4;
/** A change of so few lines is told by its edits. */
const SMALL_CHANGE = 4;

function spreadOf({ places }: TermFact): number {
  return sumOf(Object.values(places), (count) => Math.log2(1 + count));
}

function contains(longer: TermFact, shorter: TermFact): boolean {
  return (
    longer !== shorter &&
    ` ${longer.words.map(singularOf).join(" ")} `.includes(` ${shorter.words.map(singularOf).join(" ")} `)
  );
}

/** For each term, what tells whether an author would use it. */
export function termFeatures({ facts: { terms }, mainFiles }: Overview): Features[] {
  const spreads = terms.map(spreadOf);
  const widest = Math.max(...spreads);
  return terms.map((term, at) => {
    const { words, places, change, files, known, whole } = term;
    const spread = spreads[at] as number;
    const share = (test: (other: TermFact) => boolean): number =>
      Math.max(0, ...terms.map((other, position) => (test(other) ? (spreads[position] as number) : 0))) / spread;
    const shape = `${change} ${Math.min(3, words.length)}`;
    return {
      names: [
        shape,
        `${shape} ${known === 0 ? "new" : "known"}`,
        `first ${words[0]}`,
        `last ${words.at(-1)}`,
        ...words.map((word) => `word ${singularOf(word)}`),
        ...Object.entries(places).map(([place, count]) => `${shape} ${place} ${Math.round(Math.log2(count))}`),
      ],
      figures: [
        ...TERM_PLACES.map((place) => places[place] ?? 0),
        words.length,
        Number(change === "removed"),
        terms.slice(0, at).filter((other) => other.change === change).length,
        Object.keys(places).length,
        spread,
        spread / widest,
        share((other) => contains(other, term)),
        share((other) => contains(term, other)),
        files,
        files / mainFiles.length,
        known,
        whole,
        Number(term.kind !== undefined),
        Number(readVerb(words[0] ?? "")?.form === "base"),
        words.join("").length,
        mainFiles.length,
        totalLines(mainFiles),
      ],
    };
  });
}

/** A file that never speaks of the theme was edited for some other reason. */
function speaksOf(file: FileFact | undefined, { words, change }: TermFact): boolean {
  const text = [file?.path, ...(file?.hunks.flatMap((hunk) => hunk[change]) ?? [])].join("\n").toLowerCase();
  return words.some((word) => text.includes(singularOf(word)));
}

/** The old code that a theme is added to or handled in. */
function hostOf(overview: Overview, theme: TermFact): { places: string[]; area?: string } {
  const edited = overview.mainFiles.filter(({ status }) => status === "modified");
  const weight = (path: string): number => overview.byPath.get(path)?.editedLines ?? 0;
  const [main] = edited.toSorted((a, b) => weight(b.path) - weight(a.path));
  if (!main || !speaksOf(main, theme)) return { places: [] };
  const places = mainPlaces(overview);
  const repeats = (name: string): boolean =>
    splitWords(name).some((word) => theme.words.map(singularOf).includes(singularOf(word)));
  // Only a file that holds much of the change stands for what it adds to.
  const area = 3 * main.editedLines >= sumOf(edited, (file) => file.editedLines) ? areaOf([main.path]) : undefined;
  return { places: places.filter((name) => !repeats(name)), area: area && !repeats(area) ? area : undefined };
}

/** A run of words that is cut out of a longer name, or ends in a verb, is no phrase. */
function readsWell({ words, whole, places }: TermFact): boolean {
  const last = words.at(-1) ?? "";
  if (
    words.length === 1 &&
    (specificWords(last).length === 0 || /^(?:custom|single|multiple|manage)$/.test(last) || /ed$/.test(last))
  )
    return false;
  if (words.length > 1 && (/ed$/.test(last) || (readVerb(last)?.form === "third" && !readVerb(last)?.nounLike)))
    return false;
  return whole > 0 || sumOf(Object.values(places), Number) >= 3;
}

/** The new label that has most of a theme's words says what the theme is, as its users will read it. */
function labelClaims(overview: Overview, themes: readonly { term: TermFact; chance: number }[]): Claim[] {
  const rated = overview.facts.labels.map((label) => {
    const words = splitWords(label).map(singularOf);
    const best = themes.find(({ term }) => term.words.every((word) => words.includes(singularOf(word))));
    return { label, strength: best ? (best.chance * (best.term.words.length + 2)) / (words.length + 2) : 0 };
  });
  const [main] = overview.mainFiles;
  const chosen = rated
    .filter(({ strength }) => strength > 0)
    .sort((a, b) => b.strength - a.strength)
    .slice(0, 2);
  return chosen.map(({ label, strength }): Claim => {
    const words = label.split(" ").map((word) => (/^[A-Z][a-z]*$/.test(word) ? word.toLowerCase() : word));
    const verb = readVerb(words[0] ?? "");
    const form = verb?.form === "base" ? "action" : isNounPhrase(words) ? "thing" : "sentence";
    return {
      kind: "label",
      path: main?.path ?? "",
      lines: totalLines(overview.mainFiles),
      intent: true,
      strength,
      slots: { label, text: phraseOf(words), doing: verb && phraseOf([gerundOf(verb.base), ...words.slice(1)]) },
      traits: [form, `words:${Math.min(4, words.length)}`, ...(isConfigurable(overview) ? ["configurable"] : [])],
    };
  });
}

/** New in a name that was declared, or in words for people; not merely a local variable or a word of a comment. */
function isIntroduced({ known, places, words }: TermFact): boolean {
  if (places.ownFile || places.public || places.field) return known === 0 || words.length > 1;
  return (
    known === 0 &&
    Object.keys(places).length > (places.text || places.key || places.heading ? Number(words.length === 1) : 1)
  );
}

function isConfigurable({ mainFiles }: Overview): boolean {
  return mainFiles.slice(0, 12).some(({ path }) => /setting|config|preference|option/i.test(path));
}

function kindOf({ kind, words, path, places }: TermFact): string | undefined {
  const byPath = /(?:^|\/)(?:pages|routes)\/.*\.(?:vue|tsx|jsx|svelte|astro)$|\/\+?page\.\w+$/.test(path)
    ? "page"
    : /\/(command|rule|plugin|module|tool|provider|hook|backend|middleware|component)s?\//.exec(path)?.[1];
  const noun = kind ?? (places.ownFile ? byPath : undefined);
  return noun && !words.map(singularOf).includes(noun) ? noun : undefined;
}

export function themeClaims(overview: Overview, scorer: Scorer = new Scorer(readWeights(themeWeights))): Claim[] {
  const { facts, mainFiles } = overview;
  const [main] = mainFiles;
  const isTold = facts.edits.length > 0 && sumOf(mainFiles, (file) => file.editedLines) <= SMALL_CHANGE;
  if (!main || facts.terms.length === 0 || isTold || /^(?:locale|note|lock|generated|manifest)$/.test(main.role))
    return [];
  const chances = termFeatures(overview).map((features) => scorer.chance(features));
  const ranked = facts.terms
    .map((term, at) => ({ term, chance: chances[at] as number }))
    .filter(({ term }) => readsWell(term))
    .sort((a, b) => b.chance - a.chance);
  const [added, removed] = (["added", "removed"] as const).map((change) =>
    ranked.filter(({ term }) => term.change === change),
  );
  const gone = removed?.find(({ term }) => term.known === 0 && isIntroduced(term));
  const fresh = added?.find(({ term }) => term.known === 0);
  const chosen = new Set(
    [...(added?.slice(0, MOST_THEMES - 1) ?? []), fresh, gone].filter((each) => each !== undefined),
  );
  const growth = sumOf(mainFiles, (file) => file.addedLines) / (sumOf(mainFiles, (file) => file.removedLines) + 1);
  const claims = [...chosen].map(({ term, chance }, rank): Claim => {
    const { words, places, known, change } = term;
    const verb = readVerb(words[0] ?? "");
    const isAction = verb?.form === "base" && !verb.nounLike && words.length > 1;
    const host = hostOf(overview, term);
    const apart = (other: TermFact | undefined): string | undefined =>
      other && !other.words.some((word) => words.map(singularOf).includes(singularOf(word)))
        ? phraseOf(other.words)
        : undefined;
    return {
      kind: change === "added" ? "theme" : "theme-removed",
      path: main.path,
      lines: totalLines(mainFiles),
      intent: true,
      strength: chance,
      places: host.places,
      slots: {
        // "add sorting", not "add sort".
        theme:
          words.length === 1 && verb?.form === "base" && ACTIVITIES.has(verb.base)
            ? gerundOf(verb.base)
            : phraseOf(words),
        kind: kindOf(term),
        area: host.area,
        doing:
          verb?.form === "base" && words.length > 1 ? phraseOf([gerundOf(verb.base), ...words.slice(1)]) : undefined,
        // An old theme, such as the feature that is worked on, may hold the new one.
        within:
          known === 0
            ? apart(
                added?.find(
                  ({ term: old }) =>
                    old.known > 0 &&
                    (old.places.file || old.places.folder) &&
                    speaksOf(overview.byPath.get(old.path), term),
                )?.term,
              )
            : undefined,
      },
      traits: [
        known === 0 ? "new" : "known",
        isAction ? "action" : "thing",
        `words:${Math.min(3, words.length)}`,
        `rank:${rank}`,
        `chance:${Math.min(5, Math.floor(chance * 10))}`,
        growth > 3 ? "grows" : growth < 0.7 ? "shrinks" : "reworks",
        ...Object.keys(places).map((place) => `in:${place}`),
        ...(isIntroduced(term) ? ["introduced"] : []),
        ...(isConfigurable(overview) ? ["configurable"] : []),
      ],
    };
  });
  return [...claims, ...labelClaims(overview, added?.slice(0, 8) ?? [])];
}
