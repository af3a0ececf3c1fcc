import type { TestFact } from "../../analysis/facts.ts";
import { SUBORDINATORS } from "../../english/lexicon.ts";
import { hasClippedCondition, type Words } from "../../english/sentence.ts";
import { splitWords, wordSet } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import type { Context } from "../context.ts";
import { changedLines, type Overview, totalLines } from "../overview.ts";
import { sharedTopic } from "../topic.ts";
import { type Claim, MOST_PER_KIND, shared } from "./claim.ts";
import { mainPlaces } from "./places.ts";
import { groundingMeter, type Source, worded } from "./sentences.ts";
import {
  checksOf,
  imperativesOfTest,
  readTest,
  sharedTopicOf,
  spellingsOf,
  type TestReading,
  topicOf,
  wordsOfTest,
} from "./test-names.ts";

export function testClaims(overview: Overview): Claim[] {
  const { tests } = overview.facts;
  const perFile = Map.groupBy(tests, (test) => test.path);
  const linesOf = ({ path }: TestFact): number => {
    const file = overview.byPath.get(path);
    return file ? (file.testLines || changedLines(file)) / (perFile.get(path)?.length ?? 1) : 1;
  };
  return [...Map.groupBy(tests, (test) => test.change)].flatMap(([change, group]) => {
    const slotsOf = (some: readonly TestFact[]): Claim["slots"] => {
      const suite = shared(some, (test) => test.suites.at(-1));
      return {
        suite: suite && /^\S+$/.test(suite) && !/^Test|Tests?$|^tests?$/.test(suite) ? suite : undefined,
        topic: sharedTopic(some.map((test) => test.path)),
      };
    };
    const each = group.slice(0, MOST_PER_KIND).map((test) => ({
      kind: `test-${change}` as const,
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

interface NewTest {
  test: TestFact;
  words: Words;
  position: number;
}

const MOST_TESTS = 12;
/** A bare topic is told as the point of the change only when this share of its words is in the source. */
const LEAST_GROUNDING = 0.5;
/** Such a test pins what the code did before. */
const PINNING = wordSet("still continue continues unchanged remain remains unaffected");
/** These mean something only beside the test's code. */
const VAGUE = wordSet("expected accordingly foo bar NOT should this above below");

function traitsOf({ test, position }: NewTest, count: number): string[] {
  const traits = [test.form, count === 1 ? "one" : count <= 3 ? "few" : "many"];
  if (position === 0) traits.push("first");
  return traits;
}

/** The innermost suite, when it is named after a declaration. */
function unitOf({ suites }: TestFact, text: string): string | undefined {
  const suite = suites.at(-1)?.replace("()", "");
  if (suite === undefined || !/^[A-Za-z_][\w.]*$/.test(suite) || splitWords(suite).length < 2) return undefined;
  return /test|spec/i.test(suite) || text.includes(suite) ? undefined : suite;
}

function behaviourOf(source: Omit<Source, "kind">, test: TestFact, words: Words, grounding: number): Claim[] {
  const reading = readTest(words, test.form);
  const topic = grounding >= LEAST_GROUNDING ? topicOf(reading) : undefined;
  if (topic) return worded({ ...source, kind: topic.rule === "case" ? "tested-case" : "tested-topic" }, topic);
  return imperativesOfTest(reading).flatMap((imperative) => {
    const isShort =
      imperative.words.length <= 5 && !imperative.words.some((word) => word === "in" || SUBORDINATORS.has(word));
    const unit = isShort ? unitOf(test, words.join(" ")) : undefined;
    return worded({ ...source, kind: "tested-behaviour", places: unit ? [unit] : source.places }, imperative);
  });
}

/** What the source does now, going by the tests that came with it. */
function behaviourClaims(context: Context, tests: readonly NewTest[], count: number): Claim[] {
  const files = context.byRole.get("source");
  if (!files?.[0]) return [];
  const place = {
    path: files[0].path,
    lines: totalLines(files) / count,
    intent: true,
    places: mainPlaces(context).slice(0, 1),
  };
  const measure = groundingMeter(context, "source");
  const measured = tests
    .map((test) => ({ ...test, grounding: measure(test.words.join(" ")), traits: traitsOf(test, count) }))
    .filter(({ grounding, words }) => !words.some((word) => PINNING.has(word)) && (grounding.share > 0 || count === 1))
    .sort((a, b) => b.grounding.weight / (b.position + 4) - a.grounding.weight / (a.position + 4));
  const each: Claim[][] = [];
  for (const { test, words, grounding, traits } of measured) {
    const source = { ...place, traits: [...traits, ...grounding.traits, `rank:${each.length}`] };
    const claims = behaviourOf(source, test, words, grounding.share).filter(readsWell);
    if (claims.length > 0 && each.push(claims) === MOST_PER_KIND) break;
  }
  return each.flat();
}

/** The name of code that all the new tests have in their titles. */
function testedName(tests: readonly NewTest[]): string | undefined {
  const titles = tests.flatMap(({ test }) => (test.form === "title" ? [test.title] : []));
  const names = titles[0]?.match(/\b[a-z]+[A-Z]\w+|\b[a-z]+_\w+|(?<=[`'"])[\w.-]{3,}(?=[`'"])/g) ?? [];
  return names.find((name) => titles.every((title) => title.includes(name)));
}

function coverageOf(source: Omit<Source, "kind">, reading: TestReading): Claim[] {
  return checksOf(reading).flatMap((check) =>
    worded({ ...source, kind: check.rule === "statement" ? "test-statement" : "test-topic" }, check),
  );
}

/** What the new tests cover, for a commit that is about them. */
function coverageClaims(context: Context, tests: readonly NewTest[], count: number): Claim[] {
  const lines = totalLines(context.byRole.get("test") ?? []);
  const each = tests.slice(0, 2).flatMap((one) => {
    const source = { path: one.test.path, lines: lines / count, traits: traitsOf(one, count) };
    return coverageOf(source, readTest(one.words, one.test.form));
  });
  const [topic, path] = [sharedTopicOf(tests), shared(tests, ({ test }) => test.path)];
  const name = testedName(tests);
  const suite = shared(tests, ({ test }) => test.suites.at(-1));
  const traits = [count === 1 ? "one" : "several"];
  if (name && path)
    each.push({
      kind: "tests-named",
      path,
      lines,
      traits,
      slots: { name },
      places: [/^[\w.]+$/.test(suite ?? " ") ? suite : sharedTopic([path])].filter((place) => place !== undefined),
    });
  return topic && path ? [...each, ...worded({ kind: "tests-topic", path, lines }, topic)] : each;
}

function readsWell({ slots }: Claim): boolean {
  const words = slots.text?.split(" ") ?? [];
  return (
    (!hasClippedCondition(words) || /\b(?:when|if) not \w+$/.test(slots.text ?? "")) &&
    !words.some((word) => VAGUE.has(word))
  );
}

export function titleClaims(context: Context): Claim[] {
  const { tests, symbols } = context.facts;
  const added = tests.filter((test) => test.change === "added" && !test.title.startsWith("Benchmark"));
  if (added.length === 0) return [];
  const spellings = spellingsOf(added.some((test) => test.form === "function") ? symbols : []);
  const read = added
    .slice(0, MOST_TESTS)
    .map((test, position) => ({ test, position, words: wordsOfTest(test, spellings) }));
  return [
    ...behaviourClaims(context, read, added.length),
    ...coverageClaims(context, read, added.length).filter(readsWell),
  ];
}
