import blendPath from "../../../templates/weights/type-blend.bin" with { type: "file" };
import cluesPath from "../../../templates/weights/type-clues.bin" with { type: "file" };
import type { Evidence } from "../evidence.ts";
import { FeatureTable } from "../model/feature-table.ts";
import { readWords } from "../model/weights.ts";
import { judgeTypes, type TypeEstimate } from "./judge.ts";

export type { TypeEstimate };

/** The commit types, likeliest first, by the weights that ship. */
export function estimateTypes(evidence: Evidence): TypeEstimate[] {
  return judgeTypes({ clues: new FeatureTable(readWords(cluesPath)), blend: readWords(blendPath) }, evidence);
}
