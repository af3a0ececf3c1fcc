import type { FileFact, Role } from "../analysis/facts.ts";
import { type BranchName, readBranchName } from "../convention/branch-name.ts";
import type { Convention } from "../convention/model.ts";
import { splitWords } from "../english/words.ts";
import type { PastCommit } from "../history/commits.ts";
import { findNeighbours, type Neighbour } from "./neighbours.ts";
import { type Overview, overviewOf } from "./overview.ts";
import type { ProposalRequest } from "./request.ts";

/** A sample of one side of the changed lines. */
export interface Side {
  text: string;
  /** How often each word occurs. */
  words: ReadonlyMap<string, number>;
}

type Vocabulary = ReadonlyMap<Role, { added: Side; removed: Side }>;

const MOST_LINES = 120;
const MOST_FILES = 8;
const LONGEST_LINE = 160;
const UNREAD: ReadonlySet<Role> = new Set<Role>(["lock", "generated", "vendored", "asset", "fixture"]);

function sideOf(files: readonly FileFact[], side: "added" | "removed"): Side {
  const lines: string[] = [];
  for (const [position, file] of files.entries()) {
    // Each file gets an even share of the lines that are left.
    const limit = lines.length + (MOST_LINES - lines.length) / (files.length - position);
    for (const hunk of file.hunks) {
      if (lines.length >= limit) break;
      for (const line of hunk[side].slice(0, Math.ceil(limit - lines.length))) lines.push(line.slice(0, LONGEST_LINE));
    }
  }
  const text = lines.join("\n");
  const words = new Map<string, number>();
  for (const word of splitWords(text)) words.set(word, (words.get(word) ?? 0) + 1);
  return { text, words };
}

/** The words of the changed lines by role, from a bounded sample of the largest files. */
function vocabularyOf({ byRole }: Overview): Vocabulary {
  const read = [...byRole].filter(([role]) => !UNREAD.has(role));
  return new Map(
    read.map(([role, files]) => {
      const largest = files.slice(0, MOST_FILES).reverse();
      return [role, { added: sideOf(largest, "added"), removed: sideOf(largest, "removed") }];
    }),
  );
}

/** All that the type, the scope and the subject are chosen from. */
export interface Context extends Overview {
  vocabulary: Vocabulary;
  /** Every commit of the history, with its similarity to the change. Newest first. */
  neighbours: readonly Neighbour[];
  branch: BranchName;
  /** How long a header may be, unless the convention allows less. */
  headerAim: number;
  /** The subject, when the user gives it. */
  hint?: string;
}

/** A longer header is cut short in logs and on forges, so it takes the project's own habit to allow one. */
const USUAL_HEADER = 72;
const LONGEST_HEADER = 100;
const RECENT_HEADERS = 60;

/** The length that one in twenty of the project's recent headers reaches. */
function headerAimOf(history: readonly PastCommit[]): number {
  const written = history
    .slice(0, 3 * RECENT_HEADERS)
    .filter(({ automated }) => !automated)
    .slice(0, RECENT_HEADERS);
  const lengths = written.map(({ header }) => header.replace(/ \(#\d+\)$/, "").length).sort((a, b) => b - a);
  return Math.min(LONGEST_HEADER, Math.max(USUAL_HEADER, lengths[RECENT_HEADERS / 20] ?? 0));
}

export function contextOf(
  { facts, history, author, branch, hint }: Pick<ProposalRequest, "facts" | "history" | "author" | "branch" | "hint">,
  configured?: Convention,
): Context {
  const overview = overviewOf(facts);
  return {
    ...overview,
    vocabulary: vocabularyOf(overview),
    neighbours: findNeighbours(overview, history, author, configured),
    branch: readBranchName(branch),
    headerAim: headerAimOf(history),
    hint,
  };
}
