import { faultAt, quoted, SECTIONS } from "../checks/pieces.ts";
import { DELIMITERS } from "../checks/scopes.ts";
import { TEXTS, textsIn } from "../checks/values.ts";
import type { Rule } from "../rule.ts";

export const scopeDelimiterStyle: Rule = {
  name: "scope-delimiter-style",
  section: SECTIONS.scope,
  value: TEXTS,
  check: ({ scope }, { never, value }) => {
    const marks = textsIn(value).length > 0 ? textsIn(value) : DELIMITERS;
    const other = scope.text.match(/[^\w-]+/g)?.find((mark) => !marks.includes(mark.trim() === "," ? "," : mark));
    if (scope.text === "" || (other === undefined) !== never) return false;
    const allowed = marks.map(quoted).join(" or ");
    return faultAt(
      scope,
      other === undefined
        ? `Scopes must be joined by something other than ${allowed}.`
        : `Scopes are joined by ${allowed}, not by ${quoted(other)}.`,
    );
  },
};
