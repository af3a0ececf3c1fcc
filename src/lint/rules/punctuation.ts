// Full stops, blank lines and stray spaces.
import {
  endOf,
  faultAt,
  lineAt,
  type MessageParts,
  type Part,
  type PartName,
  quoted,
  type Rule,
  replacing,
  SECTIONS,
  TEXT,
} from "../rule.ts";

/** `textOf` gives the text whose end counts, or nothing when the rule does not apply. An ellipsis can be let through. */
function fullStopRule(
  name: string,
  part: PartName,
  textOf: (parts: MessageParts) => Part | false,
  allowsEllipsis = false,
): Rule {
  return {
    name,
    section: SECTIONS[part],
    when: "never",
    value: TEXT,
    check: (parts, { never, value = "." }) => {
      const piece = textOf(parts);
      if (!piece) return false;
      const hasStop = piece.text.at(-1) === value && !(allowsEllipsis && piece.text.endsWith("..."));
      return (
        hasStop === never &&
        faultAt(endOf(piece), `The ${part} must ${never ? "not " : ""}end with ${quoted(`${value}`)}.`)
      );
    },
    repair: (parts, { never, value = "." }) => {
      const piece = textOf(parts);
      if (!piece || !/^\p{P}$/u.test(`${value}`)) return false;
      const end = endOf(piece);
      const mark = value === "." ? "period" : quoted(`${value}`);
      return replacing(parts, end, never ? "" : end.text + value, `${never ? "drops the" : "adds a"} final ${mark}`);
    },
  };
}

/** `lineOf` gives the index of the line that must be blank, and of the text that a new one goes before. */
function blankLineRule(
  name: string,
  where: string,
  lineOf: (parts: MessageParts) => { blank: number; text: number } | false,
): Rule {
  return {
    name,
    section: "Format",
    check: (parts, { never }) => {
      const place = lineOf(parts);
      if (!place || (parts.lines[place.blank] === "") !== never) return false;
      return faultAt(lineAt(place.text), `${never ? "No" : "A"} blank line belongs ${where}.`);
    },
    repair: (parts, { never }) => {
      const place = lineOf(parts);
      if (!place) return false;
      const { lines } = parts;
      if (never)
        return { message: lines.toSpliced(place.blank, 1).join("\n"), change: `drops the blank line ${where}` };
      const mended =
        lines[place.blank]?.trim() === "" ? lines.with(place.blank, "") : lines.toSpliced(place.text, 0, "");
      return { message: mended.join("\n"), change: `puts a blank line ${where}` };
    },
  };
}

function afterHeader({ header }: MessageParts): { blank: number; text: number } {
  return { blank: header.position.line, text: header.position.line };
}

const headerTrim: Rule = {
  name: "header-trim",
  section: "Format",
  check: ({ header }) =>
    header.text !== header.text.trim() &&
    (header.text === header.text.trimStart()
      ? faultAt(endOf(header), "The header ends with white space.")
      : faultAt(header, "The header starts with white space.")),
  // Git would drop a header that starts like a comment.
  repair: (parts) =>
    !/^\s+[#;]/.test(parts.header.text) && replacing(parts, parts.header, parts.header.text.trim(), "trims the header"),
};

export const PUNCTUATION_RULES: readonly Rule[] = [
  fullStopRule("header-full-stop", "header", ({ header }) => header),
  // It reads the end of the header, so it also applies where no subject was found.
  fullStopRule("subject-full-stop", "subject", ({ header }) => !/^[^:]+:$/.test(header.text) && header, true),
  fullStopRule("no-trailing-period", "subject", ({ subject }) => subject.text !== "" && subject),
  fullStopRule("body-full-stop", "body", ({ body }) => body.text !== "" && body),
  blankLineRule("body-leading-blank", "after the header", (parts) => parts.body.text !== "" && afterHeader(parts)),
  blankLineRule(
    "blank-line-after-subject",
    "after the header",
    (parts) => parts.body.text + parts.footer.text !== "" && afterHeader(parts),
  ),
  blankLineRule(
    "footer-leading-blank",
    "before the footer",
    ({ footer: { text, position } }) => text !== "" && { blank: position.line - 2, text: position.line - 1 },
  ),
  headerTrim,
];
