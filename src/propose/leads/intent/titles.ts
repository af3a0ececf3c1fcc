import type { TestFact } from "../../../analysis/facts.ts";
import { SUBORDINATORS } from "../../../english/lexicon.ts";
import { hasClippedCondition, type Words } from "../../../english/sentence.ts";
import { splitWords, wordSet } from "../../../english/words.ts";
import type { Context } from "../../context.ts";
import { totalLines } from "../../overview.ts";
import { type Lead, MOST_PER_KIND, shared } from "../lead.ts";
import { groundingMeter } from "./grounding.ts";
import { spellingsOf, wordsOfTest } from "./test-name.ts";
import { checksOf, imperativesOfTest, readTest, sharedTopicOf, type TestReading, topicOf } from "./test-reading.ts";
import { type Source, worded } from "./wording.ts";

interface NewTest {
  test: TestFact;
  words: Words;
  position: number;
}

const MOST_TESTS = 12;
/** A bare topic is told as the point of the change only when this share of its words is in the source. */
const LEAST_GROUNDING = 0.6;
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

function behaviourOf(source: Omit<Source, "kind">, test: TestFact, words: Words, grounding: number): Lead[] {
  const reading = readTest(words, test.form);
  const topic = grounding >= LEAST_GROUNDING ? topicOf(reading) : undefined;
  // A case, such as "empty body", is handled. A bare topic, such as "cmd new", does not say what happened to it.
  if (topic) return topic.rule === "case" ? worded({ ...source, kind: "tested-case" }, topic) : [];
  return imperativesOfTest(reading).flatMap((imperative) => {
    const isShort =
      imperative.words.length <= 5 && !imperative.words.some((word) => word === "in" || SUBORDINATORS.has(word));
    const unit = isShort ? unitOf(test, words.join(" ")) : undefined;
    return worded({ ...source, kind: "tested-behaviour" }, imperative, { unit });
  });
}

/** What the source does now, going by the tests that came with it. */
function behaviourLeads(context: Context, tests: readonly NewTest[], count: number): Lead[] {
  const files = context.byRole.get("source");
  if (!files?.[0]) return [];
  const place = { path: files[0].path, lines: totalLines(files) / count, intent: true };
  const measure = groundingMeter(context, "source");
  const measured = tests
    .map((test) => ({ ...test, grounding: measure(test.words.join(" ")), traits: traitsOf(test, count) }))
    .filter(({ grounding, words }) => !words.some((word) => PINNING.has(word)) && (grounding.share > 0 || count === 1))
    .sort((a, b) => b.grounding.weight / (b.position + 4) - a.grounding.weight / (a.position + 4));
  const each: Lead[][] = [];
  for (const { test, words, grounding, traits } of measured) {
    const source = { ...place, traits: [...traits, ...grounding.traits, `rank:${each.length}`] };
    const leads = behaviourOf(source, test, words, grounding.share).filter(readsWell);
    if (leads.length > 0 && each.push(leads) === MOST_PER_KIND) break;
  }
  return each.flat();
}

function coverageOf(source: Omit<Source, "kind">, reading: TestReading): Lead[] {
  return checksOf(reading).flatMap((check) =>
    worded({ ...source, kind: check.rule === "statement" ? "test-statement" : "test-topic" }, check),
  );
}

/** What the new tests cover, for a commit that is about them. */
function coverageLeads(context: Context, tests: readonly NewTest[], count: number): Lead[] {
  const lines = totalLines(context.byRole.get("test") ?? []);
  const each = tests.slice(0, 2).flatMap((one) => {
    const source = { path: one.test.path, lines: lines / count, traits: traitsOf(one, count) };
    return coverageOf(source, readTest(one.words, one.test.form));
  });
  const [topic, path] = [sharedTopicOf(tests), shared(tests, ({ test }) => test.path)];
  return topic && path ? [...each, ...worded({ kind: "tests-topic", path, lines }, topic)] : each;
}

function readsWell({ slots }: Lead): boolean {
  const words = slots.text?.split(" ") ?? [];
  return !hasClippedCondition(words) && !words.some((word) => VAGUE.has(word));
}

export function titleLeads(context: Context): Lead[] {
  const { tests, symbols } = context.facts;
  const added = tests.filter((test) => test.change === "added" && !test.title.startsWith("Benchmark"));
  if (added.length === 0) return [];
  const spellings = spellingsOf(added.some((test) => test.form === "function") ? symbols : []);
  const read = added
    .slice(0, MOST_TESTS)
    .map((test, position) => ({ test, position, words: wordsOfTest(test, spellings) }));
  return [
    ...behaviourLeads(context, read, added.length),
    ...coverageLeads(context, read, added.length).filter(readsWell),
  ];
}
