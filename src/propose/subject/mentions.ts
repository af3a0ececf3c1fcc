import type { FileFact } from "../../analysis/facts.ts";
import { sumOf } from "../../text/lists.ts";
import type { Claim } from "../claims/claim.ts";
import type { Overview } from "../overview.ts";

/** How far the name that a claim turns on runs through the change. A side detail is mentioned in one place. */
export interface Mentions {
  /** The share of the main files' changed lines whose hunks have it, and the share of those files. */
  lines: number;
  files: number;
  inTests: boolean;
  inDocs: boolean;
}

const MOST_FILES = 20;
const MOST_HUNKS = 20;
const MOST_LINES = 40;
/** A hunk counts for so many lines at most, so that one new file does not outweigh all that is wired to it. */
const LONGEST_HUNK = 16;
const NAMING_SLOTS = [
  "theme",
  "name",
  "target",
  "to",
  "subject",
  "element",
  "entry",
  "term",
  "heading",
  "topic",
  "from",
];

/** In one spelling, so that `dark_mode` is found in `darkMode`. */
function normalised(text: string): string {
  return text.toLowerCase().replace(/[-_ "'`]/g, "");
}

function hunksOf(files: readonly FileFact[]): { text: string; weight: number }[][] {
  return files.slice(0, MOST_FILES).map(({ hunks, path, status }) =>
    hunks.slice(0, MOST_HUNKS).map(({ added, removed }) => {
      const lines = [...added.slice(0, MOST_LINES), ...removed.slice(0, MOST_LINES)].map((line) => line.slice(0, 160));
      const text = normalised(`${status === "modified" ? "" : path}\n${lines.join("\n")}`);
      return { text, weight: Math.min(LONGEST_HUNK, lines.length) };
    }),
  );
}

export function mentionMeter({ mainFiles, byRole }: Overview): (claim: Claim) => Mentions {
  const main = hunksOf(mainFiles);
  const total = sumOf(main.flat(), ({ weight }) => weight) || 1;
  const beside = (...roles: FileFact["role"][]): string => {
    const files = roles.flatMap((role) => (role === mainFiles[0]?.role ? [] : (byRole.get(role)?.slice(0, 4) ?? [])));
    return hunksOf(files)
      .flat()
      .map(({ text }) => text)
      .join("\n");
  };
  const [tests, docs] = [beside("test"), beside("doc", "note", "example", "locale")];
  const known = new Map<string, Mentions>();
  return ({ slots }) => {
    const named = NAMING_SLOTS.map((slot) => slots[slot]).find((value) => value !== undefined && value.length > 2);
    const name = normalised(
      named
        ?.split(/, | and /)[0]
        ?.match(/[\w -]{3,}/g)
        ?.at(-1) ?? "\0",
    ).replace(/(?<=...)s$/, "");
    return known.getOrInsertComputed(name, () => {
      const found = main.map((hunks) => sumOf(hunks, ({ text, weight }) => (text.includes(name) ? weight : 0)));
      return {
        lines: sumOf(found, Number) / total,
        files: found.filter(Boolean).length / (main.length || 1),
        inTests: tests.includes(name),
        inDocs: docs.includes(name),
      };
    });
  };
}
