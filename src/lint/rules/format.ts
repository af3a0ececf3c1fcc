import { printableLine } from "../../text/printable.ts";
import { formOf, hasPrefix, respaced, withType } from "../checks/header-form.ts";
import { faultAt } from "../checks/pieces.ts";
import { fieldMeaning } from "../parse/convention.ts";
import type { Rule } from "../rule.ts";

export const format: Rule = {
  name: "format",
  section: "Format",
  check: ({ header, isWellFormed }, { convention }) => {
    if (isWellFormed) return false;
    if (header.text.trim() === "") return faultAt(header, "The message is empty.");
    const form = printableLine(formOf(convention));
    const first = /<([^<>]+)>/.exec(form)?.[1];
    const isMissing =
      first !== undefined && first !== fieldMeaning(convention, "subject")?.name && !hasPrefix(header.text);
    return faultAt(
      header,
      isMissing
        ? `The header does not start with a ${first}: write "${form}".`
        : `The header does not have the form "${form}".`,
    );
  },
  repair: respaced,
  reword: withType,
};
