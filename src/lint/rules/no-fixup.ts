import { FIXUP } from "../../convention/message/lenient.ts";
import { faultAt } from "../checks/pieces.ts";
import type { Rule } from "../rule.ts";

export const noFixup: Rule = {
  name: "no-fixup",
  section: "Format",
  check: ({ header }) =>
    FIXUP.test(header.text) &&
    faultAt(header, "This commit is still to be squashed: run git rebase --interactive --autosquash."),
};
