import type { MessageParts, Part, Rule } from "../rule.ts";
import { endOf, faultAt, type PartName, quoted, replacing, SECTIONS } from "./pieces.ts";
import { TEXT } from "./values.ts";

/** `textOf` gives the text whose end counts, or nothing when the rule does not apply. An ellipsis can be let through. */
export function fullStopRule(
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
