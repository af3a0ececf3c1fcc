import type { Language } from "../../../syntax/language.ts";
import type { Token } from "../../../syntax/outline.ts";
import type { EditFact } from "../../facts.ts";
import type { Side } from "../side.ts";

/** An edit before it is placed and counted. */
export type Edit = Pick<EditFact, "kind" | "target" | "from" | "to">;

/** The code of one changed line. */
export interface CodeLine {
  side: Side;
  number: number;
  tokens: Token[];
}

/** What the rules may ask about the rest of the change. */
export interface Surroundings {
  language: Language | undefined;
  /** Words on the changed lines of the declaration, in the old version and in the new. */
  lostWords: ReadonlySet<string>;
  gainedWords: ReadonlySet<string>;
  /** Whether a line of the new version was there before, at most moved or indented anew. */
  isOld(line: number): boolean;
}
