import { faultAt, lineAt, quoted, SECTIONS } from "../checks/pieces.ts";
import { TEXTS, textsIn } from "../checks/values.ts";
import type { Rule } from "../rule.ts";

export const forbiddenFooter: Rule = {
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
