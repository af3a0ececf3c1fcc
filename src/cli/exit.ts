import type { FailureKind } from "../failure.ts";

export const EXIT: Readonly<Record<FailureKind | "done", number>> = {
  done: 0,
  refused: 1,
  "nothing-to-do": 3,
  "cannot-start": 64,
  cancelled: 130,
};
