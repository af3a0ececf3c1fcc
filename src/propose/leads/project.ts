import type { HeadingFact, SettingFact } from "../../analysis/facts.ts";
import { stemOf } from "../../text/paths.ts";
import { namesSecret } from "../../text/secrets.ts";
import { changedLines, type Overview } from "../overview.ts";
import { labelOf, topicOf } from "../topic.ts";
import { type Lead, MOST_PER_KIND, shortList, sumOfLines } from "./lead.ts";

/** A heading as it can stand in a sentence. Only a name of one or two plain words goes without quotes. */
function headingPhrase(text: string): string {
  const plain = text.replace(/^[^\p{L}!-~]+|[\s:.]+$/gu, "");
  const isName =
    /^[\p{L}`$@_.-][^\s?!,:]*(?: \p{L}+)?$/u.test(plain) &&
    !/^(?:how|what|why|the|an?|to|in|on|for|with|use|add|run|see) /i.test(plain);
  return isName ? plain : `"${plain.replaceAll('"', "'")}"`;
}

function headingLead(heading: HeadingFact): Lead {
  return {
    kind: `heading-${heading.change}`,
    path: heading.path,
    lines: heading.lines,
    traits: [heading.level === 1 ? "title" : "section"],
    slots: {
      heading: headingPhrase(heading.text),
      old: heading.oldText && headingPhrase(heading.oldText),
      file: labelOf(heading.path),
      topic: topicOf(heading.path),
    },
  };
}

export function headingLeads(overview: Overview): Lead[] {
  const headings = overview.facts.headings.filter(
    (heading) => overview.byPath.get(heading.path)?.role !== "note" && /\p{L}/u.test(heading.text),
  );
  return [...Map.groupBy(headings, (heading) => heading.change)].flatMap(([change, group]) => {
    const top = Math.min(...group.map((heading) => heading.level));
    // A new section's subsections are part of it.
    const tops = change === "edited" ? group : group.filter((heading) => heading.level === top);
    const leads = tops
      .toSorted((a, b) => b.lines - a.lines)
      .slice(0, MOST_PER_KIND)
      .map(headingLead);
    const [first] = leads;
    if (!first) return [];
    if (tops.length === 1) return [{ ...first, lines: sumOfLines(group) }];
    const slots = { headings: shortList(tops.map((heading) => headingPhrase(heading.text))) };
    return [...leads, { kind: `headings-${change}`, path: first.path, lines: sumOfLines(group), slots }];
  });
}

export function jobLeads(overview: Overview): Lead[] {
  return [...Map.groupBy(overview.facts.jobs, (job) => `${job.kind}-${job.change}`)].flatMap(([kind, jobs]) =>
    jobs.slice(0, MOST_PER_KIND).map((job) => {
      const file = overview.byPath.get(job.path);
      const alike = overview.facts.jobs.filter((other) => other.path === job.path && other.kind === job.kind);
      const name = job.name.includes(" ") ? `"${job.name}"` : job.name;
      const slots = { name, job: job.job, workflow: job.path.includes("workflows/") ? stemOf(job.path) : undefined };
      return { kind, path: job.path, lines: file ? changedLines(file) / alike.length : 1, slots };
    }),
  );
}

function settingLead(setting: SettingFact): Lead {
  const name = setting.key.at(-1) ?? "";
  const parent = setting.key.at(-2);
  const tellable = (value?: string): string | undefined =>
    value !== undefined && /^[\w.@/^~<>=*+-]{1,24}$/.test(value) && !setting.key.some(namesSecret) ? value : undefined;
  const switched = setting.change !== "removed" && (setting.to === "true" || setting.to === "false");
  const group = parent === "scripts" ? "script" : "setting";
  // A key such as `version` or `enabled` needs its parent to mean anything.
  const needsParent = group === "setting" && /^[a-z]{1,8}$/.test(name) && /^(?!with$)[a-z][\w-]*$/i.test(parent ?? "");
  return {
    kind: `${group}-${setting.change}`,
    path: setting.path,
    lines: setting.change === "changed" ? 2 : 1,
    traits: switched ? [setting.to === "true" ? "on" : "off"] : [],
    slots: {
      key: needsParent ? `${parent}.${name}` : name,
      from: tellable(setting.from),
      to: tellable(setting.to),
      file: labelOf(setting.path),
    },
  };
}

export function settingLeads({ facts }: Overview): Lead[] {
  const named = facts.settings.filter((setting) =>
    /^(?!(?:if|on|run|uses|with|name|needs)$)[a-z_$]\S*$/i.test(setting.key.at(-1) ?? ""),
  );
  return [...Map.groupBy(named, (setting) => setting.change).values()].flatMap((group) =>
    group.slice(0, MOST_PER_KIND).map(settingLead),
  );
}
