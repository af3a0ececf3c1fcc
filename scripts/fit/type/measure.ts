import { gatherEvidence } from "../../../src/propose/evidence.ts";
import { judgeTypes, type TypeEstimate } from "../../../src/propose/type/judge.ts";
import type { TypeModel } from "../../../src/propose/type/model.ts";
import type { Example } from "../../corpus/examples.ts";

const CONFIDENT = 0.8;

interface Result {
  /** Where the author's type came; -1 when it was not offered. */
  place: number;
  confidence: number;
}

function resultOf(estimates: readonly TypeEstimate[], written: string): Result {
  return { place: estimates.findIndex(({ type }) => type === written), confidence: estimates[0]?.probability ?? 0 };
}

function share(results: readonly Result[], test: (result: Result) => boolean): string {
  return `${((100 * results.filter(test).length) / results.length).toFixed(1)}%`;
}

function figures(results: readonly Result[]): string {
  const isRight = ({ place }: Result): boolean => place === 0;
  const isConfident = ({ confidence }: Result): boolean => confidence > CONFIDENT;
  const inThree = share(results, ({ place }) => place >= 0 && place < 3);
  const confident = `${share(results, isConfident)} confident, of which ${share(results.filter(isConfident), isRight)}`;
  return `${share(results, isRight)} right, ${inThree} in the first three; ${confident} right`;
}

/** One line of figures for each situation. */
export function measureTypes(model: TypeModel, examples: readonly Example[]): string[] {
  const results = examples.map(({ facts, history, author, written }) => {
    const evidence = gatherEvidence({ facts, history, author });
    const young = { ...evidence, precedents: evidence.precedents.slice(0, 10) };
    return [evidence, young, { ...evidence, precedents: [] }, { ...evidence, hint: written.subject }].map((situation) =>
      resultOf(judgeTypes(model, situation), written.type),
    );
  });
  return ["with history", "with ten commits", "without history", "with the subject"].map(
    (name, position) => `${name}: ${figures(results.map((each) => each[position] as Result))}`,
  );
}
