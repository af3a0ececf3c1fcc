import { faultAt, replacing, SECTIONS } from "../checks/pieces.ts";
import { fieldMeaning } from "../parse/convention.ts";
import type { Rule } from "../rule.ts";

function recased(text: string, wanted: unknown): string {
  return (wanted === "lower" ? text.charAt(0).toLowerCase() : text.charAt(0).toUpperCase()) + text.slice(1);
}

/** A ticket at the start keeps its own case. */
export const headerFirstLetter: Rule = {
  name: "header-first-letter",
  section: SECTIONS.header,
  value: { expected: "lower or upper", accepts: (value) => value === "lower" || value === "upper" },
  check: ({ header, answers }, { convention, value = "lower" }) => {
    const ticket = answers?.get(fieldMeaning(convention, "ticket")?.name ?? "");
    if (typeof ticket === "string" && header.text.startsWith(ticket)) return false;
    return (
      recased(header.text, value) !== header.text &&
      faultAt(header, `The header must not start with a ${value === "lower" ? "capital" : "lower-case"} letter.`)
    );
  },
  repair: (parts, { value = "lower" }) =>
    /^.[a-z]/.test(parts.header.text) &&
    replacing(parts, parts.header, recased(parts.header.text, value), "corrects the case of the header"),
};
