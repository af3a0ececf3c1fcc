/** Why gitmit stops. The command line turns each kind into its exit code. */
export type FailureKind = "refused" | "nothing-to-do" | "model-failed" | "cannot-start" | "cancelled";

export interface FailureDetails {
  /** Names a failure that a caller handles, such as `no-repository`. Callers test this, never the wording. */
  code?: string;
  /** What to do next. Each is printed on a line of its own. */
  hints?: readonly string[];
  /** An error of the system's, which the command line puts into words after the summary. */
  cause?: unknown;
}

/** An expected stop. Its `message` is the summary (what is wrong, and where) with the hints below it. */
export class Failure extends Error {
  readonly code: string | undefined;
  readonly hints: readonly string[];
  override readonly cause: unknown;

  constructor(
    readonly kind: FailureKind,
    readonly summary: string,
    { code, hints = [], cause }: FailureDetails = {},
  ) {
    super([summary, ...hints].join("\n"));
    this.code = code;
    this.hints = hints;
    this.cause = cause;
  }

  /** The same failure, with more advice from a caller that knows what was at stake. */
  withHints(...hints: readonly string[]): Failure {
    const { kind, summary, code, cause } = this;
    return new Failure(kind, summary, { code, cause, hints: [...this.hints, ...hints] });
  }
}

export function hasCode(error: unknown, ...codes: readonly string[]): error is Failure {
  return error instanceof Failure && error.code !== undefined && codes.includes(error.code);
}
