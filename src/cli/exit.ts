import type { FailureKind } from "../failure.ts";

export const EXIT: Readonly<Record<FailureKind | "done" | "warnings", number>> = {
  done: 0,
  refused: 1,
  warnings: 2,
  "nothing-to-do": 3,
  "model-failed": 4,
  "cannot-start": 64,
  cancelled: 130,
};
