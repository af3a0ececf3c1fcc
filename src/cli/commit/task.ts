import type { Answers, Convention } from "../../convention/model.ts";
import type { Composition } from "../../workflow/compose/composition.ts";
import { recoverComposition } from "../../workflow/compose/recover.ts";
import type { Situation } from "../../workflow/situation.ts";
import type { CommitFlags } from "./flags.ts";
import type { Given } from "./given.ts";

/** All that a message is written from. */
export interface Task {
  situation: Situation;
  convention: Convention;
  flags: CommitFlags;
  given: Given;
  /** The message to start from: the last commit's, or the kept one. */
  earlier: string | undefined;
  /** A model's answers, which are proposed in place of the offline ones. */
  suggested?: Answers;
}

export interface Written {
  message: string;
  /** Absent for a message that was taken as it stood, or edited by hand. */
  composition?: Composition;
}

export function startingPoint({ convention, earlier, situation }: Task): Composition {
  if (earlier !== undefined) return recoverComposition(convention, earlier);
  return { convention, answers: new Map(), branch: situation.repository.branch };
}

/** The header's limit binds here as it does in `lint`. Only one that nobody set gives way to `--no-lint`. */
export function limitsHeader({ flags, situation: { settings } }: Task): boolean {
  return flags.lint !== false || settings.convention !== undefined || settings.config.headerLimit !== undefined;
}

/** Git's own message for a merge is not the convention's to judge. */
export function shouldLint({ flags, situation }: Task, message: string): boolean {
  return (flags.lint ?? situation.settings.config.commit?.lint ?? false) && message !== situation.prepared?.message;
}
