import type { HeadingFact } from "../../analysis/facts.ts";
import { wordsOfSentence } from "../../english/sentence.ts";
import { readVerb } from "../../english/verbs.ts";
import { stemOf } from "../../text/paths.ts";
import type { Overview } from "../overview.ts";
import { labelOf, topicOf } from "../topic.ts";
import { type Claim, MOST_PER_KIND, shared, shortList, sumOfLines } from "./claim.ts";

/** A heading as it can stand in a sentence. Only a name of one or two plain words goes without quotes. */
function headingPhrase(text: string): string {
  const plain = text
    .replace(/(?<=\w{3})(?: [-–—] |: ).{12,}/, "")
    .replace(/^[^\p{L}!-~]+|(?:[\s:.]|[^\p{L}!-~])+$/gu, "");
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
  // One heading in the place of a like one was reworded.
  const isReworded = ({ change, text, path }: HeadingFact): boolean =>
    headings.some(
      (other) =>
        other.path === path &&
        `${change} ${other.change}`.match(/^(?:added removed|removed added)$/) &&
        (other.text.includes(text) || text.includes(other.text)),
    );
  return [
    ...Map.groupBy(
      headings.filter((heading) => headings.length > 20 || !isReworded(heading)),
      (heading) => heading.change,
    ),
  ].flatMap(([change, group]): Claim[] => {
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
