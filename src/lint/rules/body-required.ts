import { counted } from "../../text/english.ts";
import { sumOf } from "../../text/lists.ts";
import { faultAt, SECTIONS } from "../checks/pieces.ts";
import { COUNT } from "../checks/values.ts";
import type { Rule } from "../rule.ts";

export const bodyRequired: Rule = {
  name: "body-required",
  section: SECTIONS.body,
  needsFacts: true,
  value: COUNT,
  check: ({ body }, { facts, value = 0 }) => {
    const changed = sumOf(facts?.files ?? [], (file) => file.addedLines + file.removedLines);
    return (
      body.text.trim() === "" &&
      changed > Number(value) &&
      faultAt(body, `The commit changes ${counted(changed, "line")}; above ${value}, a body must say why.`)
    );
  },
};
