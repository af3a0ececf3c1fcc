import type { Field, Option } from "../../../convention/model.ts";
import { DEFAULT_CONVENTION } from "../../../convention/presets.ts";
import { compilePattern } from "../../../text/pattern.ts";
import type { Config, ParserOptions, RuleSetting } from "../../config.ts";
import { COMMITLINT_PRESETS } from "./presets.ts";

const USUAL_PARTS = ["type", "scope", "subject"];
const USUAL_HEADER = COMMITLINT_PRESETS.get("config-conventional")?.lint?.parser?.headerPattern;
const FORM_RULES = ["type-enum", "type-empty", "subject-empty"];

/** Headers that teams use, each with a sample that a pattern must take apart rightly. */
const FORMS: readonly { header: string; sample: string; scope?: string }[] = [
  { header: "{type}{scope}{breaking}: {subject}", sample: "TYPE(core)!: add it", scope: "core" },
  { header: "{type}{scope}: {subject}", sample: "TYPE(core): add it", scope: "core" },
  { header: "{type}: {subject}", sample: "TYPE: add it" },
  { header: "[{type}] {subject}", sample: "[TYPE] add it" },
];

/** The pattern of a preset's needs no engine, whose loading every command would pay for. */
export function hasOwnPattern({
  headerPattern = USUAL_HEADER,
  headerFlags,
  headerCorrespondence,
}: ParserOptions): boolean {
  return (
    headerPattern !== USUAL_HEADER ||
    !!headerFlags ||
    String(headerCorrespondence ?? USUAL_PARTS) !== String(USUAL_PARTS)
  );
}

function headerFor(parser: ParserOptions, type: string): string | undefined {
  const { headerPattern, headerFlags, breakingHeaderPattern, headerCorrespondence = USUAL_PARTS } = parser;
  if (!headerPattern || !hasOwnPattern(parser)) return FORMS[headerPattern ? 0 : 1]?.header;
  return FORMS.find(({ sample, scope }) => {
    const text = sample.replace("TYPE", () => type);
    const asBreaking = breakingHeaderPattern && compilePattern(breakingHeaderPattern).exec(text);
    const groups = asBreaking || compilePattern(headerPattern, headerFlags).exec(text) || [];
    const part = (name: string): string | undefined => groups[headerCorrespondence.indexOf(name) + 1 || -1]?.trim();
    return part("type") === type && part("subject") === "add it" && (scope === undefined || part("scope") === scope);
  })?.header;
}

function described(field: Field, values: unknown, descriptions: ReadonlyMap<string, string>): Field {
  const own = (Array.isArray(values) ? values : []).filter((value) => descriptions.has(value));
  const known = new Map(field.options?.map((option) => [option.value, option]));
  for (const value of own) known.set(value, { ...known.get(value), value, description: descriptions.get(value) });
  const options: Option[] = [...known.values()];
  return own.length > 0 ? { ...field, options, open: true } : field;
}

/**
 * The form of a message, where the rules ask for a type and the parser reads one of the usual headers. Otherwise history
 * shows the form. The rules narrow either, in steer.ts.
 */
export function conventionOf(
  rules: ReadonlyMap<string, RuleSetting>,
  parser: ParserOptions,
  descriptions: ReadonlyMap<string, string>,
): Config {
  const active = (name: string): RuleSetting | undefined =>
    rules.get(name)?.severity === "off" ? undefined : rules.get(name);
  const longest = active("header-max-length")?.value;
  const headerLimit = typeof longest === "number" && longest > 0 ? Math.min(longest, 100_000) : undefined;
  const listed = active("type-enum")?.when === "always" ? [active("type-enum")?.value].flat()[0] : undefined;
  const header = FORM_RULES.some(active) && headerFor(parser, typeof listed === "string" ? listed : "feat");
  const raised = headerLimit && headerLimit > DEFAULT_CONVENTION.headerLimit ? { headerLimit } : {};
  if (!header) return raised;
  const fields = DEFAULT_CONVENTION.fields.map((field) =>
    described(field, active(`${field.name}-enum`)?.value, descriptions),
  );
  return { format: `${header}\n\n{body}`, fields, footers: DEFAULT_CONVENTION.footers, ...raised };
}
