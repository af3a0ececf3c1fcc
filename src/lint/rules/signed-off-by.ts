import { faultAt, lineAt, quoted, SECTIONS } from "../checks/pieces.ts";
import { TEXT } from "../checks/values.ts";
import type { Rule } from "../rule.ts";

const CHERRY_PICK = /^\(cherry picked from commit [\da-f]{7,64}\)$/i;

export const signedOffBy: Rule = {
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
