import type { Option } from "../../convention/model.ts";
import { printableLine } from "../../text/printable.ts";
import type { RuleSetting } from "../config.ts";
import { type Demand, demandsOf } from "./demands.ts";
import { type Listing, listingsOf } from "./lists.ts";
import { isAboutSeverity, type Standing, severitiesOf, standingOf } from "./severities.ts";
import { type Statement, statementsOf } from "./statements.ts";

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

function settingOf({ rule, ...asked }: Demand, { section, severity }: Standing): RuleSetting {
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
  const chosen = new Map<string, [Demand, Standing]>();
  const unjudged: string[] = [];
  let ticketFrame: string | undefined;
  for (const statement of statements) {
    const standing = standingOf(statement, severities);
    const of = listings.get(statement)?.of;
    const demands = of ? [{ rule: LIST_RULES[of], value: values[of].map(({ value }) => value) }] : demandsOf(statement);
    for (const demand of demands) {
      if (demand.rule === "format") ticketFrame ??= demand.value as string | undefined;
      // Of two statements of one rule, the first counts, unless only the second has a severity.
      const earlier = chosen.get(demand.rule)?.[1];
      if (!earlier || (standing.isListed && !earlier.isListed)) {
        chosen.set(demand.rule, [demand.rule === "format" ? { rule: "format" } : demand, standing]);
      }
    }
    if (demands.length === 0 && statement.kind !== "code" && !statement.text.endsWith(":")) {
      const condition = statement.lead.endsWith(":") ? `${statement.lead} ` : "";
      unjudged.push(printableLine(`${standing.section}: ${condition}${statement.text}`));
    }
  }
  for (const of of ["type", "scope"] as const) if (values[of].length === 0) chosen.delete(LIST_RULES[of]);
  const rules = new Map([...chosen].map(([rule, [demand, standing]]) => [rule, settingOf(demand, standing)]));
  return { rules, types: values.type, scopes: values.scope, ticketFrame, unjudged };
}
