// Tickets, trailers and the marks of a breaking change.
import { mentionedTickets } from "../../convention/message/tickets.ts";
import { gitTrailers } from "../../convention/message/trailers.ts";
import { compilePattern, patternProblem } from "../../text/pattern.ts";
import { printableLine } from "../../text/printable.ts";
import { BREAKING_FOOTER, hasBreakingMark } from "../commitlint.ts";
import { fieldMeaning } from "../parts.ts";
import { faultAt, lineAt, quoted, type Rule, SECTIONS, TEXT, TEXTS, textsIn } from "../rule.ts";

const referencesEmpty: Rule = {
  name: "references-empty",
  section: SECTIONS.footer,
  when: "never",
  check: ({ hasReference, footer }, { never }) =>
    hasReference !== never &&
    faultAt(footer, never ? "The message names no issue." : "The message must not name an issue."),
};

const ticketRequired: Rule = {
  name: "ticket-required",
  section: SECTIONS.footer,
  value: {
    expected: "a regular expression",
    accepts: (value) => typeof value === "string" && patternProblem(value) === undefined,
  },
  check: (parts, { convention, value }) => {
    const { lines, header } = parts;
    if (typeof value === "string")
      return (
        !lines.some(compilePattern(value).test) &&
        faultAt(header, `The message names no ticket that matches /${printableLine(value)}/.`)
      );
    const isAnswered = parts.answers?.has(fieldMeaning(convention, "ticket")?.name ?? "");
    const isNamed = isAnswered || parts.hasReference || lines.some((line) => mentionedTickets(line).length > 0);
    return !isNamed && faultAt(header, "The message names no ticket, such as #12 or ABC-12.");
  },
};

const CHERRY_PICK = /^\(cherry picked from commit [\da-f]{7,64}\)$/i;

const signedOffBy: Rule = {
  name: "signed-off-by",
  section: SECTIONS.footer,
  value: TEXT,
  check: ({ lines }, { never, value = "" }) => {
    const last = lines.findLastIndex((line) => line !== "" && !line.startsWith("#") && !CHERRY_PICK.test(line.trim()));
    const isSigned = lines[last]?.startsWith(`${value}`) ?? false;
    return (
      isSigned === never &&
      faultAt(lineAt(Math.max(0, last)), `The last line must ${never ? "not " : ""}start with ${quoted(`${value}`)}.`)
    );
  },
};

const trailerExists: Rule = {
  name: "trailer-exists",
  section: SECTIONS.footer,
  value: TEXT,
  check: ({ lines, footer }, { never, value = "" }) => {
    const exists = value === "" || gitTrailers(lines).some((trailer) => trailer.startsWith(`${value}`));
    return (
      exists === never &&
      faultAt(footer, `The last paragraph must ${never ? "not " : ""}have the trailer ${quoted(`${value}`)}.`)
    );
  },
};

const forbiddenFooter: Rule = {
  name: "forbidden-footer",
  section: SECTIONS.footer,
  value: TEXTS,
  check: ({ lines, header }, { value }) =>
    lines.flatMap((line, index) => {
      const name = textsIn(value)
        .map((each) => each.replace(/:$/, ""))
        .find((each) => line.trimStart().toLowerCase().startsWith(`${each.toLowerCase()}:`));
      return index >= header.position.line && name
        ? faultAt(lineAt(index), `The footer ${quoted(name)} is not allowed.`)
        : [];
    }),
};

const subjectExclamationMark: Rule = {
  name: "subject-exclamation-mark",
  section: "Breaking Changes",
  when: "never",
  check: ({ header }, { never }) =>
    (hasBreakingMark(header.text) !== null) === never &&
    faultAt(header, `The header must ${never ? "not " : ""}have a "!" before its colon.`),
};

const breakingChangeExclamationMark: Rule = {
  name: "breaking-change-exclamation-mark",
  section: "Breaking Changes",
  check: ({ header, footer }, { never }) => {
    const hasMark = hasBreakingMark(header.text) !== null;
    if ((hasMark === BREAKING_FOOTER.test(footer.text)) !== never) return false;
    if (never) return faultAt(header, 'The message must have either a "!" or a BREAKING CHANGE footer, and not both.');
    return hasMark
      ? faultAt(header, 'The header has a "!", but no BREAKING CHANGE footer says what breaks.')
      : faultAt(footer, 'There is a BREAKING CHANGE footer, but no "!" before the colon of the header.');
  },
};

export const FOOTER_RULES: readonly Rule[] = [
  referencesEmpty,
  ticketRequired,
  signedOffBy,
  trailerExists,
  forbiddenFooter,
  subjectExclamationMark,
  breakingChangeExclamationMark,
];
