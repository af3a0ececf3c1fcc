import docs from "../../../templates/docs.json";
import edits from "../../../templates/edits.json";
import files from "../../../templates/files.json";
import intent from "../../../templates/intent.json";
import project from "../../../templates/project.json";
import symbols from "../../../templates/symbols.json";
import tests from "../../../templates/tests.json";

export interface Template {
  /** With `{placeholders}`, every one of which the lead must supply. */
  subject: string;
  /** How much it tells a reader, before the change is taken into account. */
  score: number;
  /** The commit types that it agrees with; any, when absent. */
  types?: readonly string[];
  /** Traits that the lead or the change must all have. */
  when?: readonly string[];
  /** The pattern under which it scores higher. */
  pattern?: string;
}

/** Each file lists its templates under the kind of fact that they need. */
export const LIBRARY: readonly Readonly<Record<string, readonly Template[]>>[] = [
  intent,
  symbols,
  edits,
  tests,
  docs,
  project,
  files,
];

export function templatesFor(kind: string): Template[] {
  return LIBRARY.flatMap((file) => file[kind] ?? []);
}
