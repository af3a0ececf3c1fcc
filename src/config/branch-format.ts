import { type Part, parseFormat } from "../convention/format.ts";
import type { Field } from "../convention/model.ts";
import { literalPattern } from "../text/quoting.ts";
import type { Config } from "./config.ts";

/** Stands in a name for the ticket that it lacks. */
export const NO_TICKET = "UNTRACKED";

/** The configured format, or else the workflow's. */
export function configuredBranchFormat({ branch, workflow }: Config): string | undefined {
  if (branch?.format || !workflow) return branch?.format || undefined;
  return workflow === "simple" ? "{type}/{description}" : "{type}/{ticket}_{description}";
}

/** What may come before the ticket. An empty placeholder has taken the separator after it along. */
function leadPattern(parts: readonly Part[], { branch }: Config): string {
  const patterns = parts.map((part, position) => {
    if (typeof part === "string") return literalPattern(position > 0 ? part.replace(/^[-_/.]/, "") : part);
    const next = parts[position + 1];
    const separator = literalPattern((typeof next === "string" && /^[-_/.]/.exec(next)?.[0]) || "");
    if (part.field !== "type") return `(?:[^/]+?${separator})?`;
    // A type is one word unless it is listed: in `feat-add-2-things`, it is not `feat-add`.
    const listed = (branch?.types ?? []).map(({ value }) => value).filter((value) => /[-_/.]/.test(value));
    return `(?:${[...listed.map(literalPattern), `[^/${separator}]+?`].join("|")})${separator}`;
  });
  return patterns.join("");
}

/** Finds the `{ticket}` in a name of the configured format: a key such as `ENV-12`, or a number. */
export function ticketRuleOf(config: Config): Field["branch"] {
  const parts = parseFormat(configuredBranchFormat(config) ?? "");
  const place = parts.findIndex((part) => typeof part !== "string" && part.field === "ticket");
  if (place < 0) return undefined;
  const next = parts[place + 1];
  const end = typeof next === "string" ? `(?:${literalPattern([...next][0] ?? "")}|$)` : next ? "" : "$";
  // A key in lower case is not told from `node-20`, unless the names are known to have such keys.
  const key = config.branch?.placeholders?.ticket?.lowercase ? "[A-Za-z][A-Za-z0-9]*" : "[A-Z][A-Z0-9]*";
  return { pattern: `^${leadPattern(parts.slice(0, place), config)}(?:${NO_TICKET}|(${key}-[0-9]+|[0-9]+))${end}` };
}

/** A ticket field with no pattern of its own reads the branch by its format. */
export function withBranchTicket(field: Field, config: Config, messageFormat: string): Field {
  const rule = field.meaning === "ticket" && !field.branch && field.kind !== "derived" && ticketRuleOf(config);
  if (!rule) return field;
  const hasSign = /[#/]$/.test(field.prefix ?? "") || messageFormat.includes(`#{${field.name}}`);
  return { ...field, branch: hasSign || field.number || field.pattern ? rule : { ...rule, numberPrefix: "#" } };
}
