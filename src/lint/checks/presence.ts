import type { Rule } from "../rule.ts";
import { faultAt, type PartName, SECTIONS } from "./pieces.ts";

export function emptyRule(part: Exclude<PartName, "header">): Rule {
  const isInHeader = part !== "body" && part !== "footer";
  return {
    name: `${part}-empty`,
    section: SECTIONS[part],
    when: "never",
    needsForm: isInHeader,
    check: (parts, { never }) => {
      if (parts[part].text !== "") return !never && faultAt(parts[part], `The message must not have a ${part}.`);
      if (!never) return false;
      return isInHeader && !parts.isWellFormed
        ? faultAt(parts.header, `No ${part} was found, since the header does not have the expected form.`)
        : faultAt(parts[part], `The ${part} is missing.`);
    },
  };
}
