import type { TestFact } from "../../../analysis/facts.ts";
import { splitWords } from "../../../text/words.ts";
import type { Evidence } from "../../evidence.ts";
import { totalLines } from "../../overview.ts";
import { type Lead, MOST_PER_KIND, shared } from "../lead.ts";
import { echoMeter } from "./echo.ts";
import { spellingsOf, wordsOfTest } from "./test-name.ts";
import { checksOf, ordersOf, readTest, sharedTopicOf, type TestReading, topicOf } from "./test-reading.ts";
import { type Source, worded } from "./wording.ts";

interface NewTest {
  test: TestFact;
  words: readonly string[];
  position: number;
}

const MOST_TESTS = 12;
/** Such a test pins what the code did before. */
const PINNING: readonly string[] = ["still", "continue", "continues", "unchanged", "remain", "remains", "unaffected"];

function traitsOf({ test, words, position }: NewTest, count: number): string[] {
  const traits = [test.form, count === 1 ? "one" : count <= 3 ? "few" : "many"];
  if (position === 0) traits.push("first");
  if (words.some((word) => PINNING.includes(word))) traits.push("pinning");
  return traits;
}

/** The innermost suite, when it is named after a declaration. */
function unitOf({ suites }: TestFact, text: string): string | undefined {
  const suite = suites.at(-1)?.replace("()", "");
  if (suite === undefined || !/^[A-Za-z_][\w.]*$/.test(suite) || splitWords(suite).length < 2) return undefined;
  return /test|spec/i.test(suite) || text.includes(suite) ? undefined : suite;
}

/** What the source does now, going by the tests that came with it. */
function behaviourLeads(evidence: Evidence, tests: readonly NewTest[], count: number): Lead[] {
  const files = evidence.overview.byRole.get("source");
  if (!files?.[0]) return [];
  const place = { path: files[0].path, lines: totalLines(files) / count, intent: true };
  const measure = echoMeter(evidence, "source");
  const measured = tests
    .map((test) => ({ ...test, echo: measure(test.words.join(" ")), traits: traitsOf(test, count) }))
    .filter(({ echo, traits }) => !traits.includes("pinning") && (echo.share > 0 || count === 1))
    .sort((a, b) => b.echo.weight / (b.position + 4) - a.echo.weight / (a.position + 4));
  const each = measured.slice(0, MOST_PER_KIND).flatMap(({ test, words, echo, traits }, rank) => {
    const source = { ...place, traits: [...traits, ...echo.traits, `rank:${rank}`] };
    const reading = readTest(words, test.form);
    const unit = unitOf(test, words.join(" "));
    const orders = ordersOf(reading).flatMap((order) =>
      worded({ ...source, kind: "tested-behaviour" }, order, {
        unit: order.words.length <= 5 && !order.words.includes("in") ? unit : undefined,
      }),
    );
    const topic = echo.share >= 0.5 ? topicOf(reading) : undefined;
    return topic ? [...orders, ...worded({ ...source, kind: "tested-topic" }, topic)] : orders;
  });
  const topic = sharedTopicOf(tests);
  const echo = topic && measure(topic.words.join(" "));
  if (!topic || !echo || echo.share < 0.5) return each;
  return [...each, ...worded({ ...place, kind: "tested-topic", lines: totalLines(files), traits: echo.traits }, topic)];
}

function coverageOf(source: Omit<Source, "kind">, reading: TestReading): Lead[] {
  return checksOf(reading).flatMap((check) =>
    worded({ ...source, kind: check.rule === "statement" ? "test-statement" : "test-topic" }, check),
  );
}

/** What the new tests cover, for a commit that is about them. */
function coverageLeads({ overview }: Evidence, tests: readonly NewTest[], count: number): Lead[] {
  const lines = totalLines(overview.byRole.get("test") ?? []);
  const each = tests.slice(0, 2).flatMap((one) => {
    const source = { path: one.test.path, lines: lines / count, traits: traitsOf(one, count) };
    return coverageOf(source, readTest(one.words, one.test.form));
  });
  const [topic, path] = [sharedTopicOf(tests), shared(tests, ({ test }) => test.path)];
  return topic && path ? [...each, ...worded({ kind: "tests-topic", path, lines }, topic)] : each;
}

export function titleLeads(evidence: Evidence): Lead[] {
  const { tests, symbols } = evidence.overview.facts;
  const added = tests.filter((test) => test.change === "added" && !test.title.startsWith("Benchmark"));
  if (added.length === 0) return [];
  const spellings = spellingsOf(added.some((test) => test.form === "function") ? symbols : []);
  const read = added
    .slice(0, MOST_TESTS)
    .map((test, position) => ({ test, position, words: wordsOfTest(test, spellings) }));
  return [...behaviourLeads(evidence, read, added.length), ...coverageLeads(evidence, read, added.length)];
}
