import type { MessageParts, Rule } from "../rule.ts";
import { faultAt, lineAt } from "./pieces.ts";

/** `lineOf` gives the index of the line that must be blank, and of the text that a new one goes before. */
export function blankLineRule(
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

export function afterHeader({ header }: MessageParts): { blank: number; text: number } {
  return { blank: header.position.line, text: header.position.line };
}
