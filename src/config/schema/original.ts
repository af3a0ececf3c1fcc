// The keys of the original gitmit, where they differ from this one's.
import type * as v from "valibot";
import type { Config } from "../config.ts";
import { MODEL_KEYS } from "./ai.ts";
import { decimal, described, flag, line, oneOf, section, table, whole } from "./values.ts";

const UNUSED = "Accepted, and without effect.";

export const ORIGINAL_KEYS = {
  engine: described("ollama stands for ai.enabled and ai.provider.", oneOf(["heuristic", "ollama", ""])),
  ollama: described("Stands for ai, when the engine is ollama.", section(MODEL_KEYS)),
  maxSubjectLength: described("Stands for headerLimit.", whole(0)),
  maxBodyLength: described("Stands for bodyWidth.", whole(0)),
  projectType: described(UNUSED, line),
  diffStatThreshold: described(UNUSED, decimal),
  normalizeScoring: described(UNUSED, flag),
  signalWeights: described(UNUSED, table(decimal)),
};

type Original = { [Key in keyof typeof ORIGINAL_KEYS]?: v.InferOutput<(typeof ORIGINAL_KEYS)[Key]> };

/** As in the original, a zero or empty value sets nothing. */
export function withoutOriginalKeys(file: Config & Original): Config {
  const { engine, ollama = {}, maxSubjectLength, maxBodyLength } = file;
  const model = Object.fromEntries(Object.entries(ollama).filter(([, value]) => value));
  return {
    ...(maxSubjectLength ? { headerLimit: maxSubjectLength } : {}),
    ...(maxBodyLength ? { bodyWidth: maxBodyLength } : {}),
    ...(engine === "ollama" ? { ai: { enabled: true, provider: engine, ...model } } : {}),
    ...Object.fromEntries(Object.entries(file).filter(([key]) => !Object.hasOwn(ORIGINAL_KEYS, key))),
  };
}
