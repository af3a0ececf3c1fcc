import { distance } from "fastest-levenshtein";
import { typeOfWord } from "../../convention/types.ts";
import { fieldMeaning } from "../parts.ts";
import {
  faultAt,
  listed,
  type MessageParts,
  quoted,
  type Repair,
  type Rule,
  type RuleContext,
  replacing,
  SECTIONS,
  TEXTS,
  textsIn,
} from "../rule.ts";

/** One letter away from a type, and words of their own. */
const OTHER_WORDS = [
  "core",
  "chord",
  "text",
  "tent",
  "perm",
  "fit",
  "fox",
  "fax",
  "fat",
  "flat",
  "dots",
  "dock",
  "dns",
];

function isTypo(typed: string, type: string): boolean {
  if (type.length < 3 || typed[0] !== type[0] || Math.abs(typed.length - type.length) > 1) return false;
  const apart = distance(typed, type);
  return apart === 1 || (apart === 2 && [...typed].sort().join("") === [...type].sort().join(""));
}

/** The one listed type that a word can only be a slip for: `Fix`, `feature`, `chroe`. */
function meantType(written: string, types: readonly string[]): string | undefined {
  if (types.includes(written) || !/^[a-z]+$/i.test(written)) return undefined;
  const typed = written.toLowerCase();
  const same = types.find((type) => type.toLowerCase() === typed);
  if (same || OTHER_WORDS.includes(typed)) return same;
  const spelled = typeOfWord(typed);
  const near = types.filter((type) =>
    spelled ? typeOfWord(type.toLowerCase()) === spelled : isTypo(typed, type.toLowerCase()),
  );
  return near.length === 1 ? near[0] : undefined;
}

export function respelled(parts: MessageParts, types: readonly string[]): Repair | undefined {
  const meant = meantType(parts.type.text, types);
  return meant === undefined ? undefined : replacing(parts, parts.type, meant, `spells the type ${quoted(meant)}`);
}

function typeListRule(name: string): Rule {
  return {
    name,
    section: SECTIONS.type,
    value: TEXTS,
    check: ({ type }, { never, value }) => {
      const types = textsIn(value);
      if (type.text === "" || types.includes(type.text) !== never) return false;
      return faultAt(
        type,
        `The type ${quoted(type.text)} is ${never ? "not allowed" : `not one of ${listed(types)}`}.`,
      );
    },
    repair: (parts, { never, value }) => !never && respelled(parts, textsIn(value)),
  };
}

const listRule = typeListRule("unknown-type");

/** As `type-enum`, but an empty list allows any type. */
const unknownType: Rule = {
  ...listRule,
  check: (parts, context) => textsIn(context.value).length > 0 && listRule.check(parts, context),
};

function usualTypes({ convention }: RuleContext): string[] {
  const field = fieldMeaning(convention, "type");
  return field?.open ? (field.options ?? []).map(({ value }) => value) : [];
}

/** Where any type is allowed, one that is a slip for a usual one. */
const typeSpelling: Rule = {
  name: "type-spelling",
  section: SECTIONS.type,
  check: ({ type }, context) => {
    const meant = meantType(type.text, usualTypes(context));
    return meant !== undefined && faultAt(type, `The type ${quoted(type.text)} is spelled ${quoted(meant)} here.`);
  },
  repair: (parts, context) => respelled(parts, usualTypes(context)),
};

export const TYPE_RULES: readonly Rule[] = [typeListRule("type-enum"), unknownType, typeSpelling];
