import type { TestCase } from "../../syntax/outline.ts";
import type { TestFact } from "../facts.ts";
import { fingerprintOf, Pairing, similarity } from "../pairing.ts";
import { compareLines } from "./diff-kind.ts";
import { changedIn, codeAt, innermost, type Reading, type Side, squeeze, textIn } from "./side.ts";

const SKIP =
  /\b(?:it|test)(?:\.\w+)?\.(?:skip|todo|fixme)\b|^x(?:it|test)\(|\bt\.Skip(?:f|Now)?\(|^#\[ignore\b|^@(?:Disabled|Ignore)\b|^@(?:pytest\.mark|unittest)\.skip\b|\bpytest\.skip\(|markTestSkipped/;
const RETITLED_SIMILARITY = 0.85;

interface PlacedTest {
  test: TestCase;
  reading: Reading;
  side: Side;
}

export function findTests(readings: readonly Reading[]): TestFact[] {
  const place = (which: "before" | "after"): PlacedTest[] =>
    readings.flatMap((reading) =>
      reading[which].outline.tests.map((test) => ({ test, reading, side: reading[which] })),
    );
  const inFile = ({ reading, test }: PlacedTest): string => `${reading.file.path}\n${test.title}`;
  const { pairs, onlyBefore, onlyAfter } = new Pairing(place("before"), place("after"))
    .joinBy((placed) => `${inFile(placed)}\n${placed.test.suites.join()}\n${hasNewTitle(placed)}`)
    .joinBy(inFile)
    .joinBy((placed) => (hasNewTitle(placed) ? placed.test.title : undefined))
    .joinBy((placed) => (hasNewTitle(placed) ? placeOfTitle(placed) : undefined), hasSameBody);
  return [
    ...[...onlyAfter].filter(hasNewTitle).map((placed) => factOf(placed, "added")),
    ...[...onlyBefore].filter(hasNewTitle).map((placed) => factOf(placed, "removed")),
    ...pairs.flatMap(([before, after]) => {
      const change = changeOf(before, after);
      return change ? [factOf(after, change)] : [];
    }),
  ];
}

function hasNewTitle({ test, side }: PlacedTest): boolean {
  return side.changed.has(test.titleLine);
}

function placeOfTitle({ test, reading, side }: PlacedTest): string {
  const which = side === reading.before ? "before" : "after";
  return `${reading.file.path}\n${reading.regions.findIndex((region) => test.titleLine <= region[which].end)}`;
}

function hasSameBody(before: PlacedTest, after: PlacedTest): boolean {
  const [a, b] = [before, after].map(({ test, side }) => textIn(side, test.lines).replace(test.title, ""));
  return similarity(fingerprintOf(a ?? "", ""), fingerprintOf(b ?? "", "")) >= RETITLED_SIMILARITY;
}

/** Its changed lines, without those of the tests inside it. */
function ownLines({ test, side }: PlacedTest): number[] {
  return changedIn(side, test.lines).filter((line) => innermost(side.outline.tests, line) === test);
}

function changeOf(before: PlacedTest, after: PlacedTest): TestFact["change"] | undefined {
  if (ownLines(before).length + ownLines(after).length === 0) return undefined;
  if (squeeze(textIn(before.side, before.test.lines)) === squeeze(textIn(after.side, after.test.lines)))
    return undefined;
  if (skips(before) !== skips(after)) return skips(after) ? "skipped" : "unskipped";
  const nature = compareLines(before.reading, before.test.lines, after.reading, after.test.lines);
  return nature === "format" ? undefined : "edited";
}

function skips(placed: PlacedTest): boolean {
  const codeOf = (line: number): string[] =>
    codeAt(placed.side, line).map(({ kind, text }) => (kind === "string" ? "" : text));
  return ownLines(placed).some((line) => SKIP.test(codeOf(line).join("")));
}

function factOf({ test, reading }: PlacedTest, change: TestFact["change"]): TestFact {
  return { title: test.title, form: test.form, suites: test.suites, change, path: reading.file.path };
}
