/** Why gitmit stops. The command line turns each kind into its exit code. */
export type FailureKind = "refused" | "nothing-to-do" | "model-failed" | "cannot-start" | "cancelled";

/** An expected stop. Its message is one or two lines: what is wrong, where, and what to do. */
export class Failure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    /** An error of the system's, which the command line puts into words after the first line. */
    override readonly cause?: unknown,
  ) {
    super(message);
  }
}
