// Cuts a message into the parts that rules look at, each with its position.
import type { ParserOptions } from "../config/config.ts";
import { footerReader, type Parser, parserOf } from "../convention/message/strict.ts";
import { BREAKING_LABEL } from "../convention/message/trailers.ts";
import { type Answers, type Convention, type Field, fieldFor, itemsOf, type Meaning } from "../convention/model.ts";
import { lengthOf } from "../text/width.ts";
import type { MessageParts, Part } from "./rule.ts";

type HeaderParts = Pick<MessageParts, "header" | "type" | "scope" | "subject">;

export function linesOf(message: string): string[] {
  return message.includes("\r") ? message.replace(/\r$/, "").split(/\r?\n/) : message.split("\n");
}

/** Finds the header's pieces in it. `index` counts lines from 0. */
export function headerParts(text: string, index: number, type = "", scope = "", subject = ""): HeaderParts {
  const at = (piece: string, offset: number): Part => ({
    text: piece,
    position: { line: index + 1, column: lengthOf(text.slice(0, Math.max(0, offset))) + 1 },
  });
  const typeStart = text.indexOf(type);
  const afterType = text.indexOf(scope, typeStart + type.length);
  return {
    header: at(text, 0),
    type: at(type, typeStart),
    scope: at(scope, afterType < 0 ? text.indexOf(scope) : afterType),
    subject: at(subject, text.lastIndexOf(subject)),
  };
}

/** The lines from `start` up to `end`, without empty ones at either side. */
export function blockOf(lines: readonly (string | undefined)[], start: number, end: number): Part {
  const block = lines.slice(start, end);
  const first = block.findIndex(Boolean);
  const kept = block.slice(first, block.findLastIndex(Boolean) + 1).filter((line) => line !== undefined);
  const line = first < 0 ? Math.min(start + 1, lines.length) : start + first + 1;
  return { text: kept.join("\n"), position: { line, column: 1 } };
}

const ACTIONS = ["close", "closes", "closed", "fix", "fixes", "fixed", "resolve", "resolves", "resolved"];
const LINK = /\bhttps?:\/\/[-@:%+.~#?&/=]*\w/;

/** A pattern that matches any of the words. Without words, it matches nothing. */
export function anyOf(words: readonly string[]): string {
  const escaped = words.flatMap((word) => (word.trim() === "" ? [] : RegExp.escape(word.trim())));
  return escaped.length === 0 ? "(?!)" : `(?:${escaped.join("|")})`;
}

/**
 * Tells a line that names an issue, as commitlint's parser does: where the line has a word such as `fixes`, only what
 * follows that word counts, and a stretch with a link in it never does.
 */
export function referenceTest(options: ParserOptions = {}): (line: string) => boolean {
  const { issuePrefixes = ["#"], issuePrefixesCaseSensitive, referenceActions = ACTIONS } = options;
  const issue = new RegExp(
    `${anyOf(issuePrefixes)}[\\w-]{1,200}(?![^\\s,;)\\]])`,
    issuePrefixesCaseSensitive ? "" : "i",
  );
  const action = anyOf(referenceActions);
  const clause = new RegExp(`${action}\\s+([^]*?)(?=${action}|$)`, "gi");
  const mention = new RegExp(anyOf(issuePrefixes), "i");
  return (line) => {
    if (!mention.test(line)) return false;
    const clauses = Array.from(line.matchAll(clause), (match) => match[1] ?? "");
    return (clauses.length > 0 ? clauses : [line]).some((text) => issue.test(text) && !LINK.test(text));
  };
}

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
