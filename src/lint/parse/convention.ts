import type { ParserOptions } from "../../config/config.ts";
import { fieldFor, itemsOf } from "../../convention/fields.ts";
import { footerReader } from "../../convention/message/footers.ts";
import { type Parser, parserOf } from "../../convention/message/strict.ts";
import { BREAKING_LABEL } from "../../convention/message/trailers.ts";
import type { Answers, Convention, Field, Meaning } from "../../convention/model.ts";
import type { MessageParts } from "../rule.ts";
import { blockOf, headerParts, linesOf } from "./parts.ts";
import { referenceTest } from "./references.ts";

/** Takes every footer that the convention has no field for. No config can give a field this name. */
const ANY_FOOTER: Field = { name: "{footer}", meaning: "footer" };

/** Where a header has an emoji as well as a type, the type is the one that is required. */
export function fieldMeaning(convention: Convention, meaning: Meaning): Field | undefined {
  const required = convention.fields.find((field) => field.meaning === meaning && field.required && !field.from);
  return required ?? fieldFor(convention, meaning);
}

const parsers = new WeakMap<Convention, Parser>();

/** As `parse`, with the parser built once for all the messages of a range. */
export function answersIn(convention: Convention, text: string): Answers | undefined {
  const parser = parsers.get(convention) ?? parserOf(convention);
  parsers.set(convention, parser);
  return parser(text);
}

/** Reads a message by the convention, and its footers as Conventional Commits describes them. */
export function conventionReader(convention: Convention, options?: ParserOptions): (message: string) => MessageParts {
  const { fields, footers } = convention;
  const readFooters = footerReader({
    ...convention,
    fields: [ANY_FOOTER, ...fields],
    footers: [ANY_FOOTER.name, ...footers],
  });
  const namesIssue = referenceTest({ ...options, referenceActions: [] });
  const nameOf = (meaning: Meaning): string => fieldMeaning(convention, meaning)?.name ?? "";
  const textOf = (answers: Answers | undefined, meaning: Meaning): string =>
    itemsOf(answers?.get(nameOf(meaning))).join(", ");

  return (message) => {
    const lines = linesOf(message);
    const trimmed = lines.map((line) => line.trimEnd());
    const top = Math.max(0, trimmed.findIndex(Boolean));
    const text = trimmed.slice(top).join("\n").trimEnd();
    const answers = answersIn(convention, text);
    const footerStart = top + (text.includes("\n") ? readFooters(text).rest.split("\n").length : 1);
    const footer = blockOf(trimmed, footerStart, lines.length);
    const [type, scope, subject] = (["type", "scope", "subject"] as const).map((meaning) => textOf(answers, meaning));
    return {
      lines,
      ...headerParts(lines[top] ?? "", top, type, scope, subject),
      body: blockOf(trimmed, top + 1, footerStart),
      footer,
      isBreaking:
        answers?.get(nameOf("breaking")) === true ||
        textOf(answers, "breakage") !== "" ||
        BREAKING_LABEL.test(footer.text),
      isWellFormed: answers !== undefined,
      get hasReference() {
        return lines.some(namesIssue);
      },
      answers,
    };
  };
}
