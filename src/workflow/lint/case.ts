import type { ChangeSource } from "../../git/change.ts";

/** One message to check. */
export interface Case {
  message: string;
  /** Of a stored commit, as are its author's name and address. */
  hash?: string;
  author?: { name: string; email: string };
  /** The change that the message describes. Undefined when that cannot be known for sure. */
  change(): Promise<ChangeSource | undefined>;
}

export interface Batch {
  cases: Case[];
  /** The newest commit that may teach the house style. */
  base: string | undefined;
}
