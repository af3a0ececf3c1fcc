import code from "../../../templates/code.json";
import docs from "../../../templates/docs.json";
import files from "../../../templates/files.json";
import intent from "../../../templates/intent.json";
import markup from "../../../templates/markup.json";
import project from "../../../templates/project.json";
import symbols from "../../../templates/symbols.json";
import tests from "../../../templates/tests.json";

export interface Template {
  /** Fitted weights go by the kind and this, so a template can be reworded without a refit. */
  id: string;
  /** The claim must supply every `{placeholder}`, except those of a `[part]` in brackets, which may be left out. */
  subject: string;
  /** How much it tells a reader, from 0 to 5, before the change is taken into account. */
  score: number;
  /** The commit types that it agrees with; any, when absent. */
  types?: readonly string[];
  /** Traits that the claim or the change must all have. `!x` must be absent; `slot:x` must have a value. */
  when?: readonly string[];
  /** It says no more than the list of files or functions does. */
  plain?: boolean;
}

const FILES = { ...intent, ...symbols, ...code, ...markup, ...tests, ...docs, ...project, ...files };

export type ClaimKind = keyof typeof FILES;

export const LIBRARY: Readonly<Record<ClaimKind, readonly Template[]>> = FILES;
