import { faultAt, quoted, SECTIONS } from "../checks/pieces.ts";
import { meantType, respelled } from "../checks/types.ts";
import { fieldMeaning } from "../parse/convention.ts";
import type { Rule, RuleContext } from "../rule.ts";

function usualTypes({ convention }: RuleContext): string[] {
  const field = fieldMeaning(convention, "type");
  return field?.open ? (field.options ?? []).map(({ value }) => value) : [];
}

/** Where any type is allowed, one that is a slip for a usual one. */
export const typeSpelling: Rule = {
  name: "type-spelling",
  section: SECTIONS.type,
  check: ({ type }, context) => {
    const meant = meantType(type.text, usualTypes(context));
    return meant !== undefined && faultAt(type, `The type ${quoted(type.text)} is spelled ${quoted(meant)} here.`);
  },
  repair: (parts, context) => respelled(parts, usualTypes(context)),
};
