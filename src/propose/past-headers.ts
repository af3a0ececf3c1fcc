import { fieldFor } from "../convention/fields.ts";
import type { Convention, Meaning } from "../convention/model.ts";
import { type Parser, parserOf } from "../convention/parse.ts";
import { isCommitType } from "../convention/types.ts";
import { optionFor, typeOfValue } from "../convention/vocabulary.ts";
import { type PastHeader, parsePastHeader, withoutPullNumber } from "../history/header.ts";

/** Reads earlier headers by the configured convention, and by the common shapes where they don't follow it. */
export function headerReader(convention: Convention | undefined): (header: string) => PastHeader {
  const field = convention && fieldFor(convention, "type");
  if (!convention || !field) return parsePastHeader;
  const senses = new Map<string, Pick<PastHeader, "type" | "scope">>();
  const senseOf = (mark: string): Pick<PastHeader, "type" | "scope"> => {
    const isListed = field.options?.some(({ value }) => value === mark);
    const type = typeOfValue(field, mark) ?? (isListed ? mark : "");
    return { type, scope: (isListed && optionFor(field, mark)?.scope) || "" };
  };
  let parse: Parser | undefined;
  return (header) => {
    const common = parsePastHeader(header);
    if (common.shape === "conventional" && isCommitType(common.type)) return common;
    parse ??= parserOf(convention);
    const answers = parse(withoutPullNumber(header));
    const textOf = (meaning: Meaning): string => String(answers?.get(fieldFor(convention, meaning)?.name ?? "") ?? "");
    const mark = textOf("type");
    const { type, scope } = senses.getOrInsertComputed(mark, senseOf);
    if (type === "") return common;
    // Any header with a type and a place for a scope teaches what a Conventional Commit does.
    return { shape: "conventional", type, mark, scope: textOf("scope") || scope, subject: textOf("subject") };
  };
}
