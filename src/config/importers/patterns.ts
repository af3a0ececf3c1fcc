import { globProblem } from "../../text/glob.ts";
import { patternProblem } from "../../text/pattern.ts";
import { name, oneOrMore, type Schema, text, vetted } from "../schema/values.ts";

export const regularExpression: Schema<string> = vetted(text, (source) =>
  patternProblem(source)?.replace(/^/, "cannot be used: "),
);

export const globs: Schema<string[]> = oneOrMore(vetted(name, globProblem));
