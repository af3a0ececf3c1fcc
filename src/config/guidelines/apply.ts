import type { Field, Option } from "../../convention/model.ts";
import { DEFAULT_CONVENTION } from "../../convention/presets.ts";
import { printableLine } from "../../text/printable.ts";
import type { Config, Layer, RuleSetting, ScopeRule } from "../config.ts";
import { configFailure, readConfigText } from "../document.ts";
import type { Imported } from "../importers/table.ts";
import { mergeFields } from "../merge.ts";
import { type Listing, listingsOf, type Requirement, requirementsOf } from "./requirements.ts";
import {
  isAboutSeverity,
  type Standing,
  type Statement,
  severitiesOf,
  standingOf,
  statementsOf,
} from "./statements.ts";

/** What can be enforced of a project's written guidelines, and what cannot. */
export interface Guidelines {
  rules: Map<string, RuleSetting>;
  types: Option[];
  scopes: Option[];
  /** What stands before the type, with a `{ticket}`. */
  ticketFrame?: string;
  /** Each after the name of its section. */
  unjudged: string[];
}

const MOST_STATEMENTS = 2000;
const LIST_RULES = { type: "unknown-type", scope: "unknown-scope" };
/** They guess at what matters to a reader, which is no ground for refusing a commit. */
const ADVISORY = new Set(["major-change-mentioned", "breaking-change-marked"]);

function isExample({ headings, lead, text }: Statement): boolean {
  const isShown = /^\W*(?:for example|examples?\b|e\.g\.|(?:good|bad|wrong|before|after)\W*(?::|$))|^[❌✅✗✓]/i;
  return (
    headings.slice(1).some((heading) => /\bexamples?\b/i.test(heading)) || isShown.test(lead) || isShown.test(text)
  );
}

function settingOf({ rule, ...asked }: Requirement, { section, severity }: Standing): RuleSetting {
  return {
    ...asked,
    section: printableLine(section),
    severity: ADVISORY.has(rule) && severity === "error" ? "warning" : severity,
  };
}

function valuesOf(listings: Iterable<Listing>, of: Listing["of"]): Option[] {
  const all = [...listings].flatMap((listing) => (listing.of === of ? listing.values : []));
  const options = all.map(({ value, description }) => ({
    value,
    description: description && printableLine(description),
  }));
  return [...new Map(options.map((option) => [option.value, option])).values()];
}

export function readGuidelines(markdown: string): Guidelines {
  const all = statementsOf(markdown).slice(0, MOST_STATEMENTS);
  const severities = severitiesOf(all);
  const statements = all.filter((statement) => !isAboutSeverity(statement) && !isExample(statement));
  const listings = listingsOf(statements);
  const values = { type: valuesOf(listings.values(), "type"), scope: valuesOf(listings.values(), "scope") };
  const chosen = new Map<string, [Requirement, Standing]>();
  const unjudged: string[] = [];
  let ticketFrame: string | undefined;
  for (const statement of statements) {
    const standing = standingOf(statement, severities);
    const of = listings.get(statement)?.of;
    const requirements = of
      ? [{ rule: LIST_RULES[of], value: values[of].map(({ value }) => value) }]
      : requirementsOf(statement);
    for (const requirement of requirements) {
      if (requirement.rule === "format") ticketFrame ??= requirement.value as string | undefined;
      // Of two statements of one rule, the first counts, unless only the second has a severity.
      const earlier = chosen.get(requirement.rule)?.[1];
      if (!earlier || (standing.isListed && !earlier.isListed)) {
        chosen.set(requirement.rule, [requirement.rule === "format" ? { rule: "format" } : requirement, standing]);
      }
    }
    if (requirements.length === 0 && statement.kind !== "code" && !statement.text.endsWith(":")) {
      const condition = statement.lead.endsWith(":") ? `${statement.lead} ` : "";
      unjudged.push(printableLine(`${standing.section}: ${condition}${statement.text}`));
    }
  }
  for (const of of ["type", "scope"] as const) if (values[of].length === 0) chosen.delete(LIST_RULES[of]);
  const rules = new Map([...chosen].map(([rule, [requirement, standing]]) => [rule, settingOf(requirement, standing)]));
  return { rules, types: values.type, scopes: values.scope, ticketFrame, unjudged };
}

type Rules = ReadonlyMap<string, RuleSetting>;

/** What a message is composed with. Only an error may refuse an answer; a milder rule still shapes the proposal. */
function fieldChanges(rules: Rules, { types, ticketFrame }: Guidelines): Field[] {
  const isError = (name: string): boolean => rules.get(name)?.severity === "error";
  const firstLetter = rules.has("subject-case") ? "upper" : rules.has("lowercase-description") ? "lower" : undefined;
  const changes: (Field | false)[] = [
    rules.has("unknown-type") && { name: "type", options: types, open: !isError("unknown-type") },
    isError("missing-scope") && { name: "scope", required: true },
    firstLetter !== undefined && { name: "subject", style: { firstLetter } },
    (isError("ticket-required") || ticketFrame !== undefined) && { name: "ticket", required: true },
  ];
  return changes.filter((change) => change !== false);
}

function conventionOf(base: Config, rules: Rules, guidelines: Guidelines): Config {
  const hasForm = base.format !== undefined || rules.has("format") || rules.has("unknown-type");
  const { format, fields, footers } = { ...DEFAULT_CONVENTION, ...base };
  const changes = fieldChanges(rules, guidelines);
  if (!hasForm) return changes.length > 0 ? { fields: changes } : {};
  return {
    format: (guidelines.ticketFrame ?? "") + format,
    fields: mergeFields(fields, changes),
    footers,
    types: rules.has("unknown-type") ? undefined : base.types,
  };
}

/**
 * A config with what the guidelines state, but for the `settled` rules, which keep their own setting. Their list of
 * scopes adds to the `known` ones.
 */
export function withGuidelines(base: Config, text: string, settled: readonly string[], known: ScopeRule[]): Config {
  const guidelines = readGuidelines(text);
  const rules = new Map([...guidelines.rules].filter(([name]) => !settled.includes(name)));
  const added = guidelines.scopes.filter(({ value }) => !known.some(({ name }) => name === value));
  const scopes = [...known, ...added.map(({ value, description }) => ({ name: value, description }))];
  const scopeRule = rules.get("unknown-scope");
  if (scopeRule) rules.set("unknown-scope", { ...scopeRule, value: scopes.map(({ name }) => name) });
  if (rules.has("subject-case")) rules.set("lowercase-description", { severity: "off" });
  const length = rules.get("subject-length");
  return {
    ...base,
    ...conventionOf(base, rules, guidelines),
    ...(length?.severity === "error" && { headerLimit: Number(length.value) }),
    ...(scopeRule && { scopes }),
    rules: { ...base.rules, ...Object.fromEntries(rules) },
    lint: { unjudged: guidelines.unjudged },
  };
}

export function guidelinesAt(path: string | undefined): Layer["guidelines"] {
  const text = path && readConfigText(path);
  return path === undefined || text === undefined ? undefined : { path, text };
}

/** The file of `--guidelines`. */
export function readNamedGuidelines(path: string): Imported {
  const guidelines = guidelinesAt(path);
  if (!guidelines) throw configFailure(path, "no such file. Check --guidelines.");
  return { config: withGuidelines({}, guidelines.text, [], []), files: [path], warnings: [], guidelines };
}
