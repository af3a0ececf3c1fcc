import type { FileFact, HeadingFact } from "../../analysis/facts.ts";
import { readClause } from "../../english/clause.ts";
import { wordsOfSentence } from "../../english/sentence.ts";
import { readVerb } from "../../english/verbs.ts";
import { unique } from "../../text/lists.ts";
import { stemOf } from "../../text/paths.ts";
import type { Context } from "../context.ts";
import { changedLines, type Overview } from "../overview.ts";
import { labelOf, topicOf } from "../topic.ts";
import { type Claim, MOST_PER_KIND, naming, shared, shortList, sumOfLines } from "./claim.ts";
import { worded } from "./sentences.ts";

/** A heading as it can stand in a sentence. Only a name of one or two plain words goes without quotes. */
function headingPhrase(text: string): string {
  const plain = text.replace(/(?<=\w{3})(?: [-–—] |: ).{12,}/, "").replace(/^[^\p{L}!-~]+|[\s:.]+$/gu, "");
  const isName =
    /^[\p{L}`$@_.-][^\s?!,:]*(?: \p{L}+)?$/u.test(plain) &&
    !/^(?:how|what|why|the|an?|to|in|on|for|with|use|add|run|see) /i.test(plain);
  return isName ? plain : `"${plain.replaceAll('"', "'")}"`;
}

function headingClaim(heading: HeadingFact): Claim {
  return {
    kind: `heading-${heading.change}`,
    path: heading.path,
    lines: heading.lines,
    traits: [
      heading.level === 1 ? "title" : "section",
      headingPhrase(heading.text).startsWith('"') ? "quoted" : "name",
    ],
    slots: {
      heading: headingPhrase(heading.text),
      old: heading.oldText && headingPhrase(heading.oldText),
      file: labelOf(heading.path),
      topic: topicOf(heading.path),
    },
  };
}

export function headingClaims(overview: Overview): Claim[] {
  const headings = overview.facts.headings.filter(
    (heading) => overview.byPath.get(heading.path)?.role !== "note" && /\p{L}/u.test(heading.text),
  );
  return [...Map.groupBy(headings, (heading) => heading.change)].flatMap(([change, group]): Claim[] => {
    const top = Math.min(...group.map((heading) => heading.level));
    // A new section's subsections are part of it.
    const tops = change === "edited" ? group : group.filter((heading) => heading.level === top);
    const claims = tops
      .toSorted((a, b) => b.lines - a.lines)
      .slice(0, MOST_PER_KIND)
      .map(headingClaim);
    const [first] = claims;
    if (!first) return [];
    if (tops.length === 1) return [{ ...first, lines: sumOfLines(group) }];
    const slots = {
      file: shared(tops, ({ path }) => labelOf(path)),
      headings: shortList(tops.map((heading) => headingPhrase(heading.text))),
    };
    return [...claims, { kind: `headings-${change}`, path: first.path, lines: sumOfLines(group), slots }];
  });
}

export function jobClaims(overview: Overview): Claim[] {
  return [...Map.groupBy(overview.facts.jobs, (job) => `${job.kind}-${job.change}` as const)].flatMap(([kind, jobs]) =>
    jobs.slice(0, MOST_PER_KIND).map((job) => {
      const file = overview.byPath.get(job.path);
      const alike = overview.facts.jobs.filter((other) => other.path === job.path && other.kind === job.kind);
      const name = job.name.includes(" ") ? `"${job.name}"` : job.name;
      const words = wordsOfSentence(job.name);
      const doing = words.length > 1 && readVerb(words[0] ?? "")?.form === "base" ? words.join(" ") : undefined;
      const slots = {
        name,
        doing,
        job: job.job,
        workflow: job.path.includes("workflows/") ? stemOf(job.path) : undefined,
      };
      return { kind, path: job.path, lines: file ? file.editedLines / alike.length : 1, slots };
    }),
  );
}

const MOST_LINES = 40;
const LONGEST_LINE = 400;
/** A flag, or a name of several words: neither is an ordinary word in backticks. */
const TERM = /`(--[a-z][\w-]+|[A-Za-z][a-z]*(?:[A-Z_.-][A-Za-z]*){1,6}(?<![_.-]))(?:\(\))?`/g;
const FILE_NAME = /\.[a-z]{1,4}$/;
/** A list item or table row that starts with a link. */
const ENTRY = /^ *(?:[-*+|]|\d+\.) +[*_`]*\[[*_`]*([^[\]*`]{2,40})[*_`]*\][([](?!#)/;

function linesOf({ hunks }: FileFact, side: "added" | "removed"): string[] {
  return hunks.flatMap((hunk) => hunk[side]).flatMap((line) => (line.trim() === "" ? [] : line.slice(0, LONGEST_LINE)));
}

function entryClaims(file: FileFact, added: readonly string[], removed: string, { facts }: Overview): Claim[] {
  const names = unique(added.flatMap((line) => ENTRY.exec(line)?.[1] ?? [])).filter((name) => !removed.includes(name));
  const entry = naming(names);
  if (entry === undefined || wordsOfSentence(entry).length === 0 || added.length > 3 * names.length) return [];
  if (file.removedLines > 1) return [];
  const headings = facts.headings.filter(({ path }) => path === file.path);
  const heading = shared(headings, ({ text, level }) => (level > 1 && text.split(" ").length <= 4 ? text : undefined));
  return [
    {
      kind: "list-entry",
      path: file.path,
      lines: changedLines(file),
      slots: { entry, heading, file: labelOf(file.path) },
    },
  ];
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

/** What a small addition to a document lists or names. */
export function proseClaims(context: Context): Claim[] {
  const [file] = context.mainFiles;
  if (file?.role !== "doc" || file.status !== "modified" || context.mainFiles.length > 2) return [];
  if (changedLines(file) > MOST_LINES || file.addedLines <= file.removedLines) return [];
  const [added, removed] = [linesOf(file, "added"), linesOf(file, "removed").join("\n")];
  const entries = entryClaims(file, added, removed, context);
  return [
    ...(entries.length > 0 ? entries : termClaims(file, added, removed)),
    ...sentenceClaims(file, added, removed),
  ];
}
