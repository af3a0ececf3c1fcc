// The phrases that recur across a change's file names, declarations, visible text, keys, tests and docs.
import { isFunctionWord, PLAIN_VERBS } from "../english/lexicon.ts";
import { singularOf, splitWords, wordSet } from "../english/words.ts";
import type { FileTexts } from "../git/change.ts";
import { sumOf } from "../text/lists.ts";
import { stemOf } from "../text/paths.ts";
import { looksSecret } from "../text/secrets.ts";
import {
  type CodeFacts,
  type Facts,
  type FileFact,
  type ProjectFacts,
  TERM_PLACES,
  type TermFact,
  type TermPlace,
} from "./facts.ts";

type Side = TermFact["change"];

const MOST_TERMS = 30;
const LONGEST_TERM = 4;
const MOST_LABELS = 30;
const LABEL = /^["']?([A-Z][a-z]+(?: [A-Za-z][\w-]*){1,6})["',.\s]*$/;
const MOST_FILES = 24;
const MOST_LINES = 700;
const LONGEST_LINE = 240;

/** Words of programming itself. A term neither starts nor ends with one. */
const PLUMBING = wordSet(
  `get set is has had use used handle handler on new old const let var val func fn fun def function class type interface
   struct impl pub self this that return import export default from async await void null nil none true false undefined
   string str int bool boolean number props prop ref refs ctx context err res req args arg opts param params tmp temp index
   idx key value values item items data result results el div span class name util utils helper helpers mod main init test
   tests spec src lib ts tsx js jsx go rs py vue php it its should can will was you your we our be been no yes not my id
   ids current next prev obj fmt ok else if for while do static public private final override make create created build
   base common internal component components store provider service controller repository dto model schema types hook hooks
   http https www com org description label title text icon onclick classname using please also only`,
);
/** After a term, these say what kind of thing it is: `InvoiceDialog`. */
const KINDS = wordSet(
  `page screen dialog modal button form menu panel tab section card filter picker selector toggle banner sidebar widget
   command flag option setting endpoint route middleware rule plugin module backend adapter provider hook component
   field column view editor preview chart tool job workflow notification indicator badge shortcut`,
);
/** What a place counts for before the fitted weights are asked. It only decides which terms are kept. */
const WORTH: Readonly<Record<TermPlace, number>> = {
  ownFile: 4,
  file: 1.5,
  folder: 1.5,
  public: 2.5,
  private: 1.5,
  field: 2.5,
  name: 1,
  text: 2,
  key: 2,
  test: 1.5,
  heading: 2,
  doc: 1,
  comment: 1,
};

const NAME = /[A-Za-z][A-Za-z\d]*(?:[_-]+[A-Za-z\d]+)*/g;
const TEXT =
  /(["'`>])\s*([A-Z][a-z]+(?: [\w'-]+){0,9}|[a-z]+(?: [a-z]+){2,9})[.:?!…]*\s*(?:\1|<|$)|^\s+([A-Z][a-z]+(?: [\w'-]+){1,9})[.:]?$/g;
const NOT_NAMES = /^\s*(?:\/\/|\/?\*|#\s|import\b|from\b|use\b|package\b)/;
const STRING = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g;
/** Names that the splitter would take apart. */
const BRANDS =
  /(OAuth2?|IPv[46]|Git(?:Hub|Lab)|GraphQL|(?:Type|Java)Script|WebSocket|WebAuthn|OpenAPI|OpenAI|YouTube|PostgreSQL|MySQL|SQLite|PowerShell|\b(?:i|mac)OS|OpenID|[A-Z]{2,}s(?![a-z])|[Kk]8s|[Ii]18[Nn]|[Ee]2[Ee]|a11y|OTel|MariaDB)/;
const CLASSES = /\bclass(?:Name)?=(?:"[^"]*"?|\{[^}]*\}?)/g;
const ENGLISH = /(?:^|[/._-])(?:en|english|values|messages|default)(?:[-_](?:us|gb))?(?:[/.]|$)/i;

function wordsOf(text: string): string[] {
  return text.split(BRANDS).flatMap((part, at) => (at % 2 === 1 ? part.toLowerCase() : splitWords(part)));
}

class Tally {
  readonly labels = new Set<string>();
  readonly terms = new Map<string, TermFact & { paths: Set<string> }>();

  constructor(private readonly change: Side) {}

  /** Counts every run of words in a name or in a short text. */
  add(words: readonly string[], place: TermPlace, path: string): void {
    for (let start = 0; start < words.length; start++) {
      let key = "";
      for (let end = start; end < words.length && end < start + LONGEST_TERM; end++) {
        const word = words[end] as string;
        const isEdge =
          !PLUMBING.has(word) && !isFunctionWord(word) && word.length > 1 && !/^\d|.{4}[^bp]ly$/.test(word);
        if (end === start ? !isEdge : isFunctionWord(word) && !/^(?:to|by|of|on|in|per|from)$/.test(word)) break;
        key += singularOf(word);
        if (!isEdge || key.length < 3) continue;
        const term = this.terms.get(key) ?? this.open(key, words.slice(start, end + 1), path);
        term.places[place] = (term.places[place] ?? 0) + 1;
        term.paths.add(path);
        // Within a sentence, a phrase is whole where other words don't run into it.
        const isCut = (other: string | undefined): boolean =>
          other !== undefined &&
          !PLUMBING.has(other) &&
          !KINDS.has(other) &&
          !isFunctionWord(other) &&
          !PLAIN_VERBS.has(other);
        if (!isCut(words[start - 1]) && !isCut(words[end + 1])) term.whole++;
        const next = singularOf(words[end + 1] ?? "");
        if (KINDS.has(next) && (!term.kind || place === "ownFile")) term.kind = next;
        // Text for people has the better spelling and number.
        if (place === "text" && term.places.text === 1 && end - start + 1 >= term.words.length)
          term.words = words.slice(start, end + 1);
      }
    }
  }

  private open(key: string, words: string[], path: string): TermFact & { paths: Set<string> } {
    const term = {
      words,
      change: this.change,
      places: {},
      files: 0,
      known: 0,
      whole: 0,
      path,
      paths: new Set<string>(),
    };
    this.terms.set(key, term);
    return term;
  }

  addProse(text: string, place: TermPlace, path: string): void {
    if (looksSecret(text) || /[^\P{L}a-zA-Z]/u.test(text)) return;
    const label = place === "text" ? LABEL.exec(text)?.[1] : undefined;
    if (label && this.labels.size < MOST_LABELS) this.labels.add(label);
    for (const phrase of text.replace(/'s\b/g, "").split(/[,.:;!?()[\]|"]/)) this.add(wordsOf(phrase), place, path);
  }
}

function linesOf(file: FileFact, side: Side, most: number): string[] {
  const lines: string[] = [];
  for (const hunk of file.hunks) {
    for (const line of hunk[side]) {
      if (lines.length >= most) return lines;
      if (line.length <= LONGEST_LINE && line.length > 4) lines.push(line);
    }
  }
  return lines;
}

function addCode(tally: Tally, file: FileFact, side: Side, most: number): void {
  const code = linesOf(file, side, most).filter((line) => !NOT_NAMES.test(line));
  const kept = new Set(
    linesOf(file, side === "added" ? "removed" : "added", most)
      .join("\n")
      .match(NAME),
  );
  const names = new Set(
    code
      .join("\n")
      .replace(CLASSES, "")
      .replace(STRING, (text) => (text.includes(" ") ? " " : text))
      .match(NAME),
  );
  for (const name of names) {
    if (name.length > 3 && name.length < 48 && !kept.has(name) && !looksSecret(name))
      tally.add(wordsOf(name), file.role === "source" ? "name" : "key", file.path);
  }
  if (file.role !== "source") return;
  for (const line of code)
    for (const [, , quoted, bare] of line.matchAll(TEXT)) tally.addProse(quoted ?? bare ?? "", "text", file.path);
}

/** Copied translations don't vote: only the source language is read. */
function addTranslations(tally: Tally, file: FileFact, side: Side): void {
  for (const line of linesOf(file, side, 40)) {
    const [, key = "", text = ""] =
      /^\s*(?:<string name=|msgid )?["']?([\w.-]*)["']?\s*(?:[:>]|=>?)?\s*(.*)/.exec(line) ?? [];
    for (const part of key.split(".")) tally.add(wordsOf(part), "key", file.path);
    tally.addProse(text.replace(/<.*|\{[^}]*\}+/g, "."), "text", file.path);
  }
}

function addPaths(tally: Tally, files: readonly FileFact[], side: Side): void {
  const folders = new Set<string>();
  for (const { path, status } of files) {
    const isOwn = status === (side === "added" ? "added" : "deleted");
    if (!isOwn && side === "removed") continue;
    const [folder = "", outer = ""] = path.split("/").slice(0, -1).reverse();
    const stem = stemOf(path);
    const name = /^\+?(?:index|page|route|mod|__init__|layout)$/.test(stem) ? folder : stem;
    tally.add(wordsOf(name), isOwn ? "ownFile" : "file", path);
    const above = name === stem ? folder : outer;
    if (folders.size < folders.add(above).size) tally.add(wordsOf(above), "folder", path);
  }
}

function tallyOf(facts: CodeFacts & ProjectFacts, side: Side): Tally {
  const tally = new Tally(side);
  const size = (file: FileFact): number => (side === "added" ? file.addedLines : file.removedLines);
  const withRole = (...roles: string[]): FileFact[] =>
    facts.files
      .filter((file) => roles.includes(file.role) && file.nature !== "format" && size(file) > 0)
      .sort((a, b) => size(b) - size(a));
  const sources = withRole("source", "stylesheet");
  const code = (sources.length > 0 ? sources : withRole("config", "build", "ci", "test", "example", "other")).slice(
    0,
    MOST_FILES,
  );
  const documents = withRole("doc").slice(0, 4);
  const voters = new Set(code.map(({ path }) => path));
  addPaths(tally, code.length > 0 ? code : documents, side);
  for (const { name, change, kind, path, public: isPublic, addedParameters = [] } of facts.symbols.slice(0, 80)) {
    if (!voters.has(path)) continue;
    if (change === side)
      tally.add(
        wordsOf(name),
        kind === "field" || kind === "variant" ? "field" : isPublic ? "public" : "private",
        path,
      );
    if (side === "added") for (const parameter of addedParameters) tally.add(wordsOf(parameter), "field", path);
  }
  for (const file of code) addCode(tally, file, side, Math.max(30, MOST_LINES / code.length));
  for (const file of withRole("locale")
    .filter(({ path }) => ENGLISH.test(path))
    .slice(0, 2))
    addTranslations(tally, file, side);
  for (const { title, change, path } of facts.tests.slice(0, 20))
    if (change === side) tally.addProse(title, "test", path);
  for (const { text, change, path } of facts.headings.slice(0, 20))
    if (change === side) tally.addProse(text, "heading", path);
  for (const file of documents)
    for (const line of linesOf(file, side, code.length > 0 ? 8 : 30))
      tally.addProse(line.replace(/\S+:\/\/\S+/g, "."), "doc", file.path);
  if (side === "removed") return tally;
  for (const { text, kind, path } of facts.phrases.slice(0, 12))
    tally.addProse(text, kind === "comment" ? "comment" : "text", path);
  for (const { doc, path } of facts.symbols.filter(({ doc }) => doc).slice(0, 8))
    tally.addProse(doc?.slice(0, 120) ?? "", "comment", path);
  if (facts.notes.length <= 2) for (const { text, path } of facts.notes) tally.addProse(text, "heading", path);
  return tally;
}

function worthOf({ places, words, whole, paths }: TermFact & { paths: Set<string> }): number {
  const spread = sumOf(TERM_PLACES, (place) => WORTH[place] * Math.log2(1 + (places[place] ?? 0)));
  return (spread + Math.log2(paths.size) + Math.log2(1 + whole)) * (words.length === 1 ? 0.55 : 1);
}

/** In how many of the texts the words occur together, in any spelling. */
function occurrences(words: readonly string[], texts: readonly string[]): number {
  const bare = [...words.slice(0, -1), singularOf(words.at(-1) ?? "")];
  const spellings = new Set(["", "_", "-", " "].map((joint) => bare.join(joint)));
  return texts.filter((text) => spellings.values().some((spelling) => text.includes(spelling))).length;
}

export function findTerms(
  facts: CodeFacts & ProjectFacts,
  texts: ReadonlyMap<string, FileTexts>,
): Pick<Facts, "terms" | "labels"> {
  const edited = facts.files
    .filter(({ role, status }) => status === "modified" && /^(?:source|stylesheet|config|build|ci|doc)$/.test(role))
    .slice(0, MOST_FILES);
  const [added, removed] = [
    sumOf(facts.files, (file) => file.addedLines),
    sumOf(facts.files, (file) => file.removedLines),
  ];
  const sides: Side[] = removed > 0.6 * added && removed > 3 ? ["added", "removed"] : ["added"];
  const tallies = sides.map((side) => tallyOf(facts, side));
  const [gained, lost] = tallies.map(({ labels }) => labels);
  const terms = sides.flatMap((side, at) => {
    const ranked = [...(tallies[at] as Tally).terms.values()]
      .map((term) => ({ term, worth: worthOf(term) }))
      .sort((a, b) => b.worth - a.worth);
    const others = edited.map(({ path, hunks }) => {
      const text = texts.get(path)?.[side === "added" ? "before" : "after"];
      return `${path}\n${text ?? hunks.flatMap((hunk) => hunk[side === "added" ? "removed" : "added"]).join("\n")}`.toLowerCase();
    });
    return ranked
      .slice(0, side === "added" ? MOST_TERMS : MOST_TERMS / 3)
      .map(({ term: { paths, ...term } }) => ({ ...term, files: paths.size, known: occurrences(term.words, others) }));
  });
  return { terms, labels: [...(gained ?? [])].filter((label) => !lost?.has(label)) };
}
