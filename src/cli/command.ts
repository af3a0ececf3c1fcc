import type { FailureKind } from "../failure.ts";

export interface Flag {
  help: string;
  /** The placeholder of its value in help, such as `N`. A flag without one is a switch. */
  value?: string;
  short?: string;
  aliases?: readonly string[];
  choices?: readonly string[];
  repeatable?: boolean;
  /** A switch that also has a `--no-` form. */
  negatable?: boolean;
  /** A switch that goes with an operand, which may be joined to it: `--edit=FILE`. */
  joinsOperand?: boolean;
}

export type Flags = Readonly<Record<string, Flag>>;

type ValueOf<F extends Flag> = F extends { repeatable: true }
  ? string[]
  : F extends { choices: readonly (infer Choice)[] }
    ? Choice
    : F extends { value: string }
      ? string
      : boolean;

export type FlagValues<F extends Flags> = { [Name in keyof F]?: ValueOf<F[Name]> };

export interface Invocation<F extends Flags> {
  /** Where to work: the current folder, or the one that `-C` names. */
  directory: string;
  flags: FlagValues<F>;
  operands: string[];
}

interface Operands {
  /** How they are written in help. */
  usage: string;
  most: number;
  /** The words that the first one can be, such as `install`. */
  actions?: readonly string[];
  /** The words that can follow an action. */
  targets?: readonly string[];
}

/** Flag names under each heading of help. */
export type FlagGroups = Readonly<Record<string, readonly string[]>>;

export interface Command<F extends Flags = Flags> {
  operands?: Operands;
  flags: F;
  /** For a long list of flags. One that no group names is listed after these. */
  groups?: FlagGroups;
  /** Further flags that depend on the repository. Asked for only when help or an unknown flag needs them. */
  moreFlags?(invocation: Invocation<F>): Promise<Flags>;
  examples: readonly string[];
  /** Resolves to the exit code. */
  run(invocation: Invocation<F>): Promise<number>;
}

export const EXIT: Readonly<Record<FailureKind | "done" | "warnings", number>> = {
  done: 0,
  refused: 1,
  warnings: 2,
  "nothing-to-do": 3,
  "model-failed": 4,
  "cannot-start": 64,
  cancelled: 130,
};
