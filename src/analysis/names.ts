// The identifiers that edited code starts to use, and those that it stops using.
import type { FileTexts } from "../git/change.ts";
import { isKeyword, languageOf } from "../syntax/languages.ts";
import { looksSecret } from "../text/secrets.ts";
import type { FileFact, NameFact } from "./facts.ts";

const MOST_NAMES = 3;
const MOST_FILES = 30;
const MOST_LINES = 60;
const LONGEST_LINE = 240;
const NOT_CODE = /^\s*(?:\/\/|\/?\*|#|import\b|from\b|use\b)/;
const LITERAL = /"[^"]*"|'[^']*'|`[^`]*`|\/\/.*/g;
/** A name with its package or class, if that stands before it. */
const NAME = /(?:\b(?:[A-Z]\w+|[a-z]{2,9})(?:\.|::)(?=[A-Z]\w+\())?[A-Za-z_]\w{3,34}\b/g;
/** One of several words, or capitalised: specific enough to mean something to a reader. */
const SPECIFIC = /[a-z][A-Z]|[A-Za-z]_[A-Za-z]|^[A-Z][a-z]{3}|[.:]/;

function codeOf(lines: readonly string[]): string {
  const code = lines.slice(0, MOST_LINES).filter((line) => line.length <= LONGEST_LINE && !NOT_CODE.test(line));
  return code.join("\n").replace(LITERAL, "");
}

function isDeclaredIn(code: string, name: string): boolean {
  return new RegExp(`\\b(?:const|let|var|val|final|mut) ${name}\\b|(?<![\\w.])${name}(?:, *\\w+)* *:?=(?![=>{])`).test(
    code,
  );
}

/** A name counts for the lines of each hunk that has it, so one that many hunks turn to comes first. */
export function findNames(files: readonly FileFact[], texts: ReadonlyMap<string, FileTexts>): NameFact[] {
  const edited = files.filter(
    ({ status, role, nature }) =>
      status === "modified" && nature === "content" && /^(?:source|test|example)$/.test(role),
  );
  const hasSource = edited.some(({ role }) => role === "source");
  const read = edited.filter(({ role }) => !hasSource || role === "source").slice(0, MOST_FILES);
  return (["added", "removed"] as const).flatMap((change) => {
    const found = new Map<string, NameFact>();
    for (const { path, hunks } of read) {
      const language = languageOf(path);
      const others = hunks.flatMap((hunk) => hunk[change === "added" ? "removed" : "added"]).join("\n");
      const other = texts.get(path)?.[change === "added" ? "before" : "after"] ?? others;
      for (const hunk of language?.kind === "program" ? hunks.slice(0, MOST_LINES) : []) {
        const code = codeOf(hunk[change]);
        for (const name of new Set(code.match(NAME))) {
          if (!SPECIFIC.test(name) || (language && isKeyword(language, name)) || other.includes(name)) continue;
          const fact = found.getOrInsertComputed(name, () => ({
            name,
            change,
            paths: [],
            hunks: [],
            lines: 0,
            isLocal: false,
          }));
          fact.hunks.push(`${path}:${hunk.newStart}`);
          fact.lines += Math.min(12, hunk.added.length + hunk.removed.length);
          if (fact.paths.at(-1) !== path) fact.paths.push(path);
          if (fact.hunks.length <= 2 && code.includes("=")) fact.isLocal ||= isDeclaredIn(code, name);
        }
      }
    }
    const ranked = [...found.values()].sort((a, b) => b.lines - a.lines || b.name.length - a.name.length);
    return ranked.filter(({ name, isLocal }) => !isLocal && !looksSecret(name)).slice(0, MOST_NAMES);
  });
}
