// Turns commitlint's rules into limits on the convention's fields.
import type { Convention, Field, Meaning, Option } from "../convention/model.ts";
import { typeOption } from "../convention/presets.ts";
import { isCommitType } from "../convention/types.ts";
import type { RuleSetting } from "./config.ts";
import { valueAt } from "./syntax/parsed.ts";

type Rules = Readonly<Record<string, RuleSetting>>;

/** A rule that is on, and says `always` or `never` as asked. Only an error may refuse an answer. */
type Lookup = (name: string, when?: "never") => { value: unknown; isError: boolean } | undefined;

const CAPITAL_CASES = /^(?:sentence|start|pascal|upper)-?case$/;
const SMALL_CASES = /^(?:lower|camel|kebab|snake)-?case$/;
/** It stays in the format, where it is never filled. */
const UNUSED: Partial<Field> = { meaning: "none", ask: false, required: false, default: undefined };

function lookupIn(rules: Rules): Lookup {
  return (name, wanted) => {
    const { severity = "off", when = "always", value } = rules[name] ?? {};
    return severity === "off" || when !== (wanted ?? "always") ? undefined : { value, isError: severity === "error" };
  };
}

function limit(on: Lookup, name: string): number | undefined {
  const { value, isError } = on(name) ?? {};
  return isError && typeof value === "number" && value > 0 && Number.isFinite(value) ? value : undefined;
}

function words(value: unknown): string[] {
  return [value].flat().filter((word) => typeof word === "string");
}

/** A closed list of another tool's keeps those of its values that are allowed. */
function listed(field: Field, on: Lookup, name: string, optionOf: (value: string) => Option): Partial<Field> {
  const rule = on(name);
  const allowed = words(valueAt(rule?.value, ["scopes"]) ?? rule?.value).filter(Boolean);
  if (!rule || allowed.length === 0) return {};
  const known = new Map(field.options?.map((option) => [option.value, option]));
  const isClosed = !field.open && !field.modifiable && allowed.some((value) => known.has(value));
  const values = isClosed ? [...known.keys()].filter((value) => allowed.includes(value)) : allowed;
  return {
    kind: field.kind === "multi-select" ? field.kind : "select",
    options: values.map((value) => known.get(value) ?? optionOf(value)),
    ...(rule.isError ? { open: false, modifiable: false } : { open: !isClosed }),
  };
}

function firstLetter(on: Lookup, name: string): Partial<Field> {
  const [wanted, barred] = [words(on(name)?.value), words(on(name, "never")?.value)];
  const has = (cases: string[], pattern: RegExp): boolean => cases.some((each) => pattern.test(each));
  const isLower = has(wanted, SMALL_CASES) ? !has(wanted, CAPITAL_CASES) : has(barred, /^sentence/);
  const isUpper = has(wanted, CAPITAL_CASES) ? !has(wanted, SMALL_CASES) : has(barred, /^lower/);
  return isLower === isUpper ? {} : { style: { firstLetter: isLower ? "lower" : "upper" } };
}

function presence(on: Lookup, name: string): Partial<Field> {
  if (on(`${name}-empty`)?.isError) return UNUSED;
  return on(`${name}-empty`, "never")?.isError ? { required: true } : {};
}

function lengths(field: Field, on: Lookup, name: string): Partial<Field> {
  const most = limit(on, `${name}-max-length`);
  return most ? { maxLength: Math.min(most, field.maxLength ?? most) } : {};
}

function finalDot(on: Lookup): Partial<Field> {
  const isAboutDot = (when?: "never"): boolean => {
    const rule = on("subject-full-stop", when);
    return rule?.isError === true && (rule.value ?? ".") === ".";
  };
  return isAboutDot() || isAboutDot("never") ? { finalDot: isAboutDot() } : {};
}

function wrapped(field: Field, on: Lookup, name: string): Partial<Field> {
  const most = limit(on, `${name}-max-line-length`);
  return most && field.wrap ? { wrap: Math.min(most, field.wrap) } : {};
}

const CHANGES: Partial<Record<Meaning, (field: Field, on: Lookup) => Partial<Field>>> = {
  type: (field, on) => listed(field, on, "type-enum", (value) => (isCommitType(value) ? typeOption(value) : { value })),
  scope: (field, on) => ({
    ...listed(field, on, "scope-enum", (value) => ({ value })),
    ...lengths(field, on, "scope"),
    ...presence(on, "scope"),
  }),
  breaking: (_, on) => (on("subject-exclamation-mark", "never") ? UNUSED : {}),
  subject: (field, on) => ({ ...firstLetter(on, "subject-case"), ...lengths(field, on, "subject"), ...finalDot(on) }),
  body: (field, on) => ({ ...firstLetter(on, "body-case"), ...wrapped(field, on, "body"), ...presence(on, "body") }),
  ticket: (_, on) => (on("references-empty", "never")?.isError ? { required: true } : {}),
};

/** The convention, narrowed so that what is composed with it passes commitlint's rules. */
export function constrainedByRules(convention: Convention, rules: Rules): Convention {
  const on = lookupIn(rules);
  const seen = new Set<Meaning | undefined>();
  const fields = convention.fields.map((field) => {
    // A second field of one meaning is an ornament, such as an emoji beside the type.
    const change = field.meaning && !seen.has(field.meaning) ? CHANGES[field.meaning]?.(field, on) : undefined;
    seen.add(field.meaning);
    return { ...field, ...change };
  });
  const { headerLimit, bodyWidth } = convention;
  return {
    ...convention,
    fields,
    headerLimit: Math.min(headerLimit, limit(on, "header-max-length") ?? headerLimit),
    bodyWidth: Math.min(bodyWidth, limit(on, "body-max-line-length") ?? bodyWidth),
  };
}
