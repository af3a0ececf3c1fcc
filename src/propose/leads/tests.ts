import type { TestFact } from "../../analysis/facts.ts";
import { sumOf } from "../../text/lists.ts";
import { changedLines, type Overview } from "../overview.ts";
import { sharedTopic } from "../topic.ts";
import { type Lead, MOST_PER_KIND, shared } from "./lead.ts";

export function testLeads(overview: Overview): Lead[] {
  const { tests } = overview.facts;
  const perFile = Map.groupBy(tests, (test) => test.path);
  const linesOf = ({ path }: TestFact): number => {
    const file = overview.byPath.get(path);
    return file ? (file.testLines || changedLines(file)) / (perFile.get(path)?.length ?? 1) : 1;
  };
  return [...Map.groupBy(tests, (test) => test.change)].flatMap(([change, group]) => {
    const slotsOf = (some: readonly TestFact[]): Lead["slots"] => {
      const suite = shared(some, (test) => test.suites.at(-1));
      return {
        suite: suite && /^\S+$/.test(suite) && !/^Test|Tests?$|^tests?$/.test(suite) ? suite : undefined,
        topic: sharedTopic(some.map((test) => test.path)),
      };
    };
    const each = group.slice(0, MOST_PER_KIND).map((test) => ({
      kind: `test-${change}`,
      path: test.path,
      lines: linesOf(test),
      traits: [test.form, /test/i.test(test.title) ? "prefixed" : "bare", group.length === 1 ? "one" : "several"],
      slots: {
        ...slotsOf([test]),
        title: test.form === "title" ? `"${test.title}"` : undefined,
        name: test.form === "function" ? test.title : undefined,
      },
    }));
    if (!group[0] || group.length === 1) return each;
    const lines = sumOf(group, linesOf);
    return [
      ...each,
      {
        kind: `tests-${change}`,
        path: group[0].path,
        lines,
        slots: { ...slotsOf(group), count: String(group.length) },
      },
    ];
  });
}
