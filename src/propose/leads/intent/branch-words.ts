import { isFunctionWord } from "../../../english/lexicon.ts";
import { isNounPhrase } from "../../../english/sentence.ts";
import { readVerb } from "../../../english/verbs.ts";
import { wordSet } from "../../../english/words.ts";
import type { Context } from "../../context.ts";
import { totalLines } from "../../overview.ts";
import type { Lead } from "../lead.ts";
import { groundingMeter } from "./grounding.ts";
import { worded } from "./wording.ts";

const JUNK = wordSet(
  "wip tmp temp try draft misc stuff things changes fixes updates patch branch my new old backup copy pr",
);
const DEFECTS = wordSet("error errors bug crash panic failure");

/** A branch holds many commits, so its words count only when this change bears them out. */
export function branchLeads(context: Context): Lead[] {
  const { words, type } = context.branch;
  const { mainFiles } = context;
  const [[main], [first = "", ...rest]] = [mainFiles, words];
  if (!main || rest.length === 0 || isFunctionWord(words.at(-1) ?? "")) return [];
  if (words.some((word) => JUNK.has(word) || !/^[a-z]+\d{0,3}$/.test(word))) return [];
  const verb = readVerb(first);
  // In `fix/parse-error` the first word is no imperative.
  const namesDefect = type === "fix" && DEFECTS.has(rest[0] ?? "");
  const isImperative = verb !== undefined && verb.form !== "gerund" && !verb.nounLike && !namesDefect;
  const grounding = groundingMeter(context, main.role)((isImperative ? rest : words).join(" "));
  if (grounding.share < 0.5) return [];
  const traits = [...grounding.traits, `branch:${type ?? "none"}`];
  const source = { path: main.path, lines: totalLines(mainFiles), intent: true, traits };
  if (isImperative)
    return worded({ ...source, kind: "branch-order" }, { rule: verb.form, words: [verb.base, ...rest] });
  return isNounPhrase(words) ? worded({ ...source, kind: "branch-topic" }, { rule: "thing", words }) : [];
}
