import fc from "fast-check";
import { Failure } from "../../src/failure.ts";

const MARKS = [..."\n\r\t\0 :-#*\"'`\\/()[]{}<>|&!,.=@$%", "\n  ", "\n- ", "\ufeff", "é", "🚀", "\ud83d"];
const WORDS = [
  "__proto__",
  "constructor",
  "null",
  "true",
  "[]",
  "{}",
  '""',
  "0",
  "-1",
  "1e999",
  "99999999999999999999",
];
const piece = fc.oneof(fc.constantFrom(...MARKS), fc.constantFrom(...WORDS), fc.string({ maxLength: 4 }));
const change = fc.record({ at: fc.nat(), kind: fc.constantFrom("splice", "word", "value", "line", "cut"), piece });

function changed(text: string, { at, kind, piece }: { at: number; kind: string; piece: string }) {
  const position = at % (text.length + 1);
  if (kind === "cut") return text.slice(0, position);
  if (kind === "splice") return text.slice(0, position) + piece + text.slice(position + (at % 3));
  const targets = { word: /\w+/g, value: /"[^"\n]*"|(?<=[:=] ).*/g, line: /.*\n/g }[kind] as RegExp;
  const found = [...text.matchAll(targets)];
  const target = found[at % found.length];
  if (!target) return text;
  const replacement = kind === "line" ? target[0].repeat(at % 2 === 0 ? 0 : 2) : piece;
  return text.slice(0, target.index) + replacement + text.slice(target.index + target[0].length);
}

/** Mostly a sample with a few changes, which gets past a parser's first checks; else any text at all. */
export function around(...samples: string[]) {
  const mutated = fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.noBias(change), { minLength: 1, maxLength: 3 }))
    .map(([sample, changes]) => changes.reduce(changed, sample));
  const arbitrary = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: piece }));
  return fc.oneof({ arbitrary: mutated, weight: 5 }, arbitrary);
}

/**
 * Each input is read or refused with a Failure, and some are read, so that the samples do reach the parser.
 * `GITMIT_TEST_DEPTH=10` tries ten times as many.
 */
export async function readsOrRefuses<T>(inputs: fc.Arbitrary<T>, read: (input: T) => unknown, numRuns = 300) {
  let accepted = 0;
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      if ((await read(input)) !== undefined) accepted++;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: numRuns * Number(process.env.GITMIT_TEST_DEPTH ?? 1) });
  if (accepted === 0) throw new Error("Every input was refused.");
}
