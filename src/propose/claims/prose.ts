// What a small change to a document adds, drops or rewords: an entry, a note, an example, an image, a sentence.
import type { FileFact } from "../../analysis/facts.ts";
import { readClause } from "../../english/clause.ts";
import { wordsOfSentence } from "../../english/sentence.ts";
import { unique } from "../../text/lists.ts";
import type { Context } from "../context.ts";
import { changedLines } from "../overview.ts";
import { labelOf, topicOf } from "../topic.ts";
import { type Claim, naming, shared } from "./claim.ts";
import { worded } from "./sentences.ts";

const MOST_FILES = 3;
const MOST_LINES = 80;
const LONGEST_LINE = 600;
/** A flag, or a name of several words: neither is an ordinary word in backticks. */
const TERM = /`(--[a-z][\w-]+|[A-Za-z][a-z]*(?:[A-Z_.-][A-Za-z]*){1,6}(?<![_.-]))(?:\(\))?`/g;
const FILE_NAME = /\.[a-z]{1,4}$/;
/** A list item or table row, with the link, the code or the few words that it starts with. */
const ENTRY =
  /^ *(?:[-*+|]|\d+\.) +[*_]*(?:\[[*_`]*([^[\]*`]{2,40})[*_`]*\][([](?!#)|`([^`:]{2,40})[`:]|([A-Za-z][\w./ -]{1,36}?)[*_]* *(?:[|:]| - |$))/;
const IMAGE = /!\[([^\]]*)\]|<img\b(?:[^>]*?\balt="([^"]*)")?|\.\. image::/;
const ADMONITION = /^\W*(?:::: ?|!!! |\[!|\.\. |\*\*_?)(note|tip|warning|info|important|caution|danger)\b/i;
const FENCE = /^\s*(?:```|~~~|\.\. code)/;
const CODE =
  /[;{(,[]\s*$|^\s*[)}\]$]|^\s*(?:import|const|export|from|npm|npx|pnpm|pip|go|cargo|docker|curl|echo) |^\s*[\w."'-]+ ?[:=] \S+$|\w\(.*\)\s*$/;

/** The changed lines of one document, without those that were only aligned anew. */
interface Passage {
  file: FileFact;
  added: string[];
  removed: string[];
  /** The section that holds them all. */
  heading?: string;
}

function passageOf(file: FileFact, { facts }: Context): Passage {
  const bare = (line: string): string => line.replace(/\s+|-{3,}/g, "");
  const [added = [], removed = []] = (["added", "removed"] as const).map((side) =>
    file.hunks.flatMap((hunk) => hunk[side]).map((line) => line.slice(0, LONGEST_LINE)),
  );
  const without = (lines: string[], others: string[]): string[] => {
    const known = new Set(["", ...others.map(bare)]);
    return lines.filter((line) => !known.has(bare(line)));
  };
  const headings = facts.headings.filter(({ path }) => path === file.path);
  const heading = shared(headings, ({ text, level }) =>
    level > 1 && text.split(" ").length <= 4 ? text.replace(/^[^\p{L}`]+|[:?]$/gu, "") : undefined,
  );
  return { file, added: without(added, removed), removed: without(removed, added), heading };
}

function claimOf(
  kind: Claim["kind"],
  { file, heading }: Passage,
  share: number,
  slots: Claim["slots"],
  ...traits: string[]
): Claim {
  const all = { heading, file: labelOf(file.path), topic: topicOf(file.path), ...slots };
  return { kind, path: file.path, lines: share * file.editedLines, slots: all, places: [labelOf(file.path)], traits };
}

function entryName(line: string): string | undefined {
  const name =
    ENTRY.exec(line)?.slice(1).find(Boolean) ??
    IMAGE.exec(line)
      ?.slice(1)
      .find(Boolean)
      ?.replace(/ logo$/i, "");
  const isSentence =
    name?.includes(" ") &&
    readClause(wordsOfSentence(name))?.verb.nounLike !== undefined &&
    !line.includes(`[${name}`) &&
    !line.includes("|");
  return name && !isSentence && name.split(" ").length <= 5 && wordsOfSentence(name).length > 0
    ? name.trim()
    : undefined;
}

function entryClaims(passage: Passage): Claim[] {
  const { added, removed } = passage;
  const total = added.length + removed.length;
  const namesIn = (lines: string[], others: string[]): string[] =>
    unique(lines.flatMap((line) => entryName(line) ?? [])).filter(
      (name) => !others.some((line) => line.includes(name)),
    );
  const sides = [
    ["list-entry", namesIn(added, removed), added],
    ["list-entry-removed", namesIn(removed, added), removed],
  ] as const;
  const edited =
    added.length === removed.length
      ? naming(
          added.map((line, at) => (entryName(line) === entryName(removed[at] ?? "") ? entryName(line) : undefined)),
        )
      : undefined;
  return [
    ...sides.flatMap(([kind, names, lines]) => {
      const entry = naming(names);
      return entry && lines.length <= 4 * names.length ? claimOf(kind, passage, lines.length / total, { entry }) : [];
    }),
    ...(edited ? [claimOf("list-entry-edited", passage, 1, { entry: edited })] : []),
  ];
}

/** What new lines are about: the name or link that they mention most, or first. */
function subjectOf({ added, removed }: Passage): string | undefined {
  const text = added.join("\n");
  const mentions = [...text.matchAll(/`([\w@./-]{3,32})(?:\(\))?`|\[([A-Z][\w .-]{2,28})\]\(/g)]
    .map(([, code, link]) => code ?? link ?? "")
    .filter((name) => !/^(?:here|this|link)$/i.test(name));
  const fresh = mentions.filter((name) => !removed.some((line) => line.includes(name)));
  return [...Map.groupBy(fresh.length > 0 ? fresh : mentions, (name) => name)].sort(
    (a, b) => b[1].length - a[1].length,
  )[0]?.[0];
}

function formClaims(passage: Passage): Claim[] {
  const { added, removed } = passage;
  const lines = [...added, ...removed];
  const change =
    removed.length * 4 <= added.length ? "added" : added.length * 4 <= removed.length ? "removed" : "edited";
  const own = change === "removed" ? removed : added;
  const term = subjectOf(change === "removed" ? { ...passage, added: removed, removed: added } : passage);
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / lines.length;
  const admonition = own.map((line) => ADMONITION.exec(line)?.[1]?.toLowerCase()).find(Boolean);
  const claims: Claim[] = [];
  if (admonition && change !== "edited")
    claims.push(
      claimOf(
        "doc-note",
        passage,
        1,
        { term, noun: /^(?:tip|warning)$/.test(admonition) ? admonition : "note" },
        change,
      ),
    );
  if (share(IMAGE) > 0 && share(/^\s*(?:<|\[?!\[)|image::/) > 0.6) {
    const images = own.filter((line) => IMAGE.test(line));
    const noun = images.every((line) => /badge|shields/i.test(line))
      ? "badge"
      : images.every((line) => /screenshot/i.test(line))
        ? "screenshot"
        : "image";
    claims.push(
      claimOf(
        "doc-image",
        passage,
        1,
        { noun: images.length > 1 ? `${noun}s` : noun, name: shared(images, entryName) },
        change,
      ),
    );
  }
  const isExample = change === "edited" ? share(CODE) >= 0.6 : own.some((line) => FENCE.test(line));
  if (isExample) claims.push(claimOf("doc-example", passage, change === "edited" ? 1 : 0.8, { term }, change));
  if (claims.length === 0 && share(/^#/) === 0)
    claims.push(
      claimOf(
        "doc-passage",
        passage,
        0.8,
        { term },
        change,
        ...(/[a-z][A-Z_]|[a-z]-[a-z]| /.test(term ?? "") ? ["named"] : []),
      ),
    );
  return claims;
}

function termClaims(file: FileFact, added: readonly string[], removed: string): Claim[] {
  const mentions = [...added.join("\n").matchAll(TERM)].map(([, term = ""]) => term);
  const terms = unique(mentions).filter((term) => !removed.includes(term) && !FILE_NAME.test(term));
  const term = naming(terms);
  if (term === undefined) return [];
  // A heading, item or sentence that opens with the name explains it; elsewhere it may only be mentioned in passing.
  const openings = added.flatMap((line) => /^ *(?:[#*|+-][ #*]*|The )(.*)/.exec(line)?.[1] ?? []);
  const explained = terms.every((name) => openings.some((line) => line.startsWith(`\`${name}`)));
  const traits = [explained ? "explained" : "mentioned", terms.length === 1 ? "one" : "several"];
  return [
    { kind: "doc-term", path: file.path, lines: changedLines(file), traits, slots: { term, file: labelOf(file.path) } },
  ];
}

/** The first new sentence of a small addition, which mostly says what the rest explains. */
function sentenceClaims(file: FileFact, added: readonly string[], removed: string): Claim[] {
  const prose = added
    .filter((line) => /^(?:[>*-] )?\W{0,3}[A-Z].* .* /.test(line) && !/^[#|]/.test(line))
    .slice(0, 3)
    .join(" ");
  const sentences = prose
    .replace(/\[([^\]]*)\]\([^)]*\)|\*\*/g, "$1")
    .replace(/^[>*-] |^(?:note|tip|warning):? /gi, "")
    .split(/[.:](?: |$)/);
  const sentence = sentences.find((each) => each.length > 15 && !removed.includes(each.slice(0, 30)));
  const [first = "", ...rest] = wordsOfSentence((sentence ?? "").replace(/^(?:(?:Please )?note that|Note:) /i, ""));
  const clause = readClause(/^you$/i.test(first) ? rest : [first, ...rest]);
  if (!clause || /^(?:this|it|these|we)$/i.test(first)) return [];
  const source = { path: file.path, lines: file.editedLines / Math.sqrt(sentences.length) };
  if (clause.subject.length > 0)
    return worded({ ...source, kind: "doc-statement" }, { rule: "statement", words: [first, ...rest] });
  const isAdvice = clause.verb.form === "base" && !clause.negated && clause.rest.length > 1;
  return isAdvice
    ? worded(
        { ...source, kind: "doc-advice" },
        { rule: "advice", words: [clause.verb.base, ...clause.rest.filter((word) => word !== "your")] },
      )
    : [];
}

export function proseClaims(context: Context): Claim[] {
  const { mainFiles } = context;
  const [file] = mainFiles;
  if (file?.role !== "doc" || file.status !== "modified" || mainFiles.length > MOST_FILES) return [];
  const passage = changedLines(file) <= MOST_LINES ? passageOf(file, context) : undefined;
  if (!passage || passage.added.length + passage.removed.length === 0) return [];
  const { added } = passage;
  const removed = passage.removed.join("\n");
  const entries = entryClaims(passage);
  const grows = added.length > passage.removed.length;
  const isListed = entries.some(
    ({ kind, slots }) => kind === "list-entry" && !added.some((line) => line.includes(`\`${slots.entry}`)),
  );
  return [
    ...entries,
    ...formClaims(passage),
    ...(grows && !isListed ? termClaims(file, added, removed) : []),
    ...(grows ? sentenceClaims(file, added, removed) : []),
  ];
}
