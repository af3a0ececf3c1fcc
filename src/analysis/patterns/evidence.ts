import { splitWords } from "../../english/words.ts";
import type { CodeFacts, FileFact, ProjectFacts } from "../facts.ts";

// A sample of a huge change shows its patterns as well as the whole.
const MOST_FILES = 60;
const MOST_CHARACTERS_IN_A_FILE = 4000;

interface WordedFile {
  file: FileFact;
  /** The words of its added lines that its removed lines lack. */
  newWords: ReadonlySet<string>;
  addedText: string;
}

/** The facts of a change, with the words that patterns are found in. */
export interface Evidence extends CodeFacts, ProjectFacts {
  /** Source files that changed in more than layout. */
  sources: WordedFile[];
  /** The words of the paths of all files but documents, tests and what tools write. */
  pathWords: ReadonlyMap<FileFact, ReadonlySet<string>>;
}

export function gatherEvidence(facts: CodeFacts & ProjectFacts): Evidence {
  const changed = facts.files.filter(({ nature }) => nature !== "format");
  const sources = changed.filter(({ role }) => role === "source").slice(0, MOST_FILES);
  const named = changed.filter(({ role }) => role === "source" || role === "config" || role === "other");
  return {
    ...facts,
    sources: sources.map(worded),
    pathWords: new Map(named.slice(0, MOST_FILES).map((file) => [file, new Set(splitWords(file.path))])),
  };
}

function worded(file: FileFact): WordedFile {
  const addedText = sampleOf(file, "added");
  const newWords = new Set(splitWords(addedText)).difference(new Set(splitWords(sampleOf(file, "removed"))));
  return { file, newWords, addedText };
}

function sampleOf(file: FileFact, side: "added" | "removed"): string {
  let text = "";
  for (const hunk of file.hunks) {
    for (const line of hunk[side]) {
      text += `${line.trimStart()}\n`;
      if (text.length > MOST_CHARACTERS_IN_A_FILE) return text.slice(0, MOST_CHARACTERS_IN_A_FILE);
    }
  }
  return text;
}
