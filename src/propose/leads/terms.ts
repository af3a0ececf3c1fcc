import type { FileFact } from "../../analysis/facts.ts";
import { splitWords } from "../../english/words.ts";
import type { Context } from "../context.ts";
import { changedLines } from "../overview.ts";
import { topicOf } from "../topic.ts";
import { type Lead, MOST_PER_KIND } from "./lead.ts";
import { placeName } from "./symbols.ts";

const MOST_LINES = 60;
const LONGEST_LINE = 200;
const CONDITION = /^\s*(?:\}\s*)?(?:else\s+if|elif|elsif|if|unless|&&|\|\|)[\s(]/;
const NOT_CODE = /^\s*(?:\/\/|\/\*|\*|#|import\b|from\b|use\b)/;
const STRING_OR_COMMENT = /"[^"]*"|'[^']*'|`[^`]*`|\/\/.*|#.*/g;
/** A name of several words: specific enough to mean something to a reader. */
const COMPOUND_NAME = /\b(?:[A-Za-z][a-z\d]+(?:[A-Z][a-z\d]*)+|[A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)+)\b/g;
const COMPARED_TEXT = /(?:[=!]==?|\bcase|\bin)\s*["']([\w-]{3,24})["']/g;

interface Term {
  name: string;
  tested: boolean;
}

function termsOf(line: string): Term[] {
  if (line.length > LONGEST_LINE || NOT_CODE.test(line)) return [];
  const tested = CONDITION.test(line);
  const names = line.replace(STRING_OR_COMMENT, "").match(COMPOUND_NAME) ?? [];
  const texts = tested ? [...line.matchAll(COMPARED_TEXT)].map((match) => match[1] ?? "") : [];
  return [...texts, ...names].map((name) => ({ name, tested }));
}

/** Names that the added lines bring into the file's change without declaring them there. */
function newTerms(file: FileFact): Term[] {
  const added = file.hunks.flatMap((hunk) => hunk.added);
  const before = file.hunks.flatMap((hunk) => hunk.removed).join("\n");
  const after = added.join("\n");
  const isAssigned = (name: string): boolean =>
    new RegExp(`(?<![\\w.])${name}(?:, *\\w+)*(?:: *\\w+)? *:?=(?![=>])`).test(after);
  const terms = new Map<string, Term>();
  for (const term of added.flatMap(termsOf)) if (!terms.get(term.name)?.tested) terms.set(term.name, term);
  return [...terms.values()].slice(0, 12).filter(({ name }) => !before.includes(name) && !isAssigned(name));
}

/** What a small edit to one declaration starts to use or to test. */
export function termLeads({ facts, mainFiles, vocabulary }: Context): Lead[] {
  const [file] = mainFiles;
  if (file?.role !== "source" || file.reading !== "parsed" || file.nature !== "content") return [];
  const symbols = facts.symbols.filter(({ path }) => path === file.path);
  const [symbol] = symbols;
  if (symbol?.change !== "edited" || symbols.length > 1 || file.testLines > 0 || changedLines(file) > MOST_LINES)
    return [];
  if (symbol.kind !== "function" && symbol.kind !== "method") return [];
  const inTests = vocabulary.get("test")?.added.words;
  const isGrounded = ({ name }: Term): boolean => splitWords(name).every((word) => inTests?.has(word));
  const rank = (term: Term): number => Number(term.tested) + Number(isGrounded(term));
  return newTerms(file)
    .filter(({ name }) => name !== symbol.name)
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, MOST_PER_KIND)
    .map((term, _, terms) => ({
      kind: term.tested ? "term-tested" : "term-used",
      path: file.path,
      lines: symbol.lines / terms.length,
      traits: isGrounded(term) ? ["in-tests"] : [],
      slots: { name: term.name, inside: placeName(symbol.name, file.path), topic: topicOf(file.path) },
    }));
}
