import { counted } from "../../english/words.ts";
import { wrapText } from "../../text/width.ts";
import { COUNT, type Fault, faultAt, type PartName, type Rule, SECTIONS } from "../rule.ts";

const LINK = /\bhttps?:\/\/\S/;
/** Stands for a space at which a line must not break. No message holds one. */
const TIE = "\0";
/** Inline code, a trailer such as `Reviewed-by: A B`, and a space before what git could take for a comment. */
const UNBREAKABLE = /`[^`\n]+`|^(?!BREAKING)[A-Z][A-Za-z]{0,20}-[A-Za-z-]{1,30}: .*| +(?=[#;@!$%^&|:])| {2,}/gm;

function maxLengthRule(part: PartName, name = `${part}-max-length`): Rule {
  return {
    name,
    section: SECTIONS[part],
    value: COUNT,
    check: (parts, { value = 0, lengthOf }) => {
      const { text, position } = parts[part];
      const length = lengthOf(text);
      if (length <= Number(value)) return false;
      const excess = text.includes("\n") ? position : { ...position, column: position.column + Number(value) };
      return {
        position: excess,
        explanation: `The ${part} is ${counted(length, "character")} long; the limit is ${value}.`,
      };
    },
  };
}

/** A part that is missing is not too short: its `-empty` rule speaks of that. */
function minLengthRule(part: PartName): Rule {
  return {
    name: `${part}-min-length`,
    section: SECTIONS[part],
    value: COUNT,
    check: (parts, { value = 0, lengthOf }) => {
      const length = lengthOf(parts[part].text);
      const explanation = `The ${part} is ${counted(length, "character")} long; it needs at least ${value}.`;
      return length > 0 && length < Number(value) && faultAt(parts[part], explanation);
    },
  };
}

function wrapped(text: string, width: number): string {
  if (text.includes(TIE)) return text;
  const tied = text.replace(UNBREAKABLE, (found, offset: number) =>
    // Indentation is what marks a block of code.
    found.startsWith(" ") && (text[offset - 1] ?? "\n") === "\n" ? found : found.replaceAll(" ", TIE),
  );
  return wrapText(tied, width).replaceAll(TIE, " ");
}

/** A line with a link is exempt, since a link cannot be broken. */
function lineLengthRule(part: "body" | "footer"): Rule {
  return {
    name: `${part}-max-line-length`,
    section: SECTIONS[part],
    value: COUNT,
    check: ({ [part]: { text, position } }, { value = 0, lengthOf }) => {
      const [limit, faults] = [Number(value), [] as Fault[]];
      if (text.length <= limit) return false;
      text.split("\n").forEach((line, index) => {
        if (line.length <= limit || lengthOf(line) <= limit || LINK.test(line)) return;
        const explanation = `This ${part} line is ${lengthOf(line)} characters long; the limit is ${limit}.`;
        faults.push({ position: { line: position.line + index, column: limit + 1 }, explanation });
      });
      return faults;
    },
    repair: ({ lines, [part]: { text, position } }, { value = 0 }) => {
      const [start, count] = [position.line - 1, text.split("\n").length];
      // A fence that opens above the part still protects the code in it.
      const above =
        lines.slice(1, start).filter((line) => /^\s*(?:```|~~~)/.test(line)).length % 2 === 1 ? "```\n" : "";
      const block = wrapped(above + lines.slice(start, start + count).join("\n"), Number(value)).slice(above.length);
      return { message: lines.toSpliced(start, count, block).join("\n"), change: `wraps the ${part} at ${value}` };
    },
  };
}

export const LENGTH_RULES: readonly Rule[] = [
  maxLengthRule("header"),
  minLengthRule("header"),
  // The whole first line counts.
  maxLengthRule("header", "subject-length"),
  maxLengthRule("type"),
  minLengthRule("type"),
  maxLengthRule("scope"),
  minLengthRule("scope"),
  maxLengthRule("subject"),
  minLengthRule("subject"),
  maxLengthRule("body"),
  minLengthRule("body"),
  lineLengthRule("body"),
  maxLengthRule("footer"),
  minLengthRule("footer"),
  lineLengthRule("footer"),
];
