import { formatOf } from "../../../convention/format.ts";
import type { Convention, Field, Option } from "../../../convention/model.ts";
import {
  BODY,
  BREAKAGE,
  BREAKING,
  SCOPE,
  SUBJECT,
  TICKET,
  TYPE,
  typeOption,
} from "../../../convention/standard-fields.ts";
import { literalPattern } from "../../../text/quoting.ts";
import { configuredBranchFormat, NO_TICKET } from "../../branch-format.ts";
import { IN_BRACES, namesIn, splitTemplate } from "../template.ts";
import { type Devflow, PLACEHOLDERS } from "./schema.ts";

const DEFAULT_FORMAT = "{type}[{ticket}]{breaking}({scope}): {message}";
const DEFAULT_TYPES = ["feat", "fix", "chore", "refactor", "docs", "test", "style", "ci", "perf", "build"] as const;

export function branchFormatOf({ branchFormat, preset = "scrum" }: Devflow): string {
  return configuredBranchFormat({ branch: { format: branchFormat }, workflow: preset }) ?? "";
}

/** Reads the ticket back from a name made by the format. */
function ticketIn(branchFormat: string): Field["branch"] {
  const parts = splitTemplate(branchFormat, IN_BRACES, ["type", "ticket", "scope", "description"]);
  if (!namesIn(parts).has("ticket")) return undefined;
  const patterns = parts.map((part) => {
    if (typeof part === "string") return literalPattern(part);
    // `ENV-123` holds a hyphen, which may also be what follows it.
    if (part.field === "ticket") return `(?:${NO_TICKET}|([A-Za-z][A-Za-z0-9]*-[0-9]+|[^/]+?))`;
    return part.field === "description" ? ".+?" : "[^/]+?";
  });
  return { pattern: `^${patterns.join("")}$` };
}

/** A label starts with the type, which a menu shows already. */
function typesOf({ commitTypes = [] }: Devflow): Option[] {
  if (commitTypes.length === 0) return DEFAULT_TYPES.map((type) => typeOption(type));
  return commitTypes.map(({ value, label }) => ({
    value,
    description: label?.startsWith(`${value}:`) ? label.slice(value.length + 1).trim() : label,
  }));
}

export function conventionOf(settings: Devflow): Pick<Convention, "fields" | "format" | "footers"> {
  const title = splitTemplate(settings.commitFormat ?? DEFAULT_FORMAT, IN_BRACES, PLACEHOLDERS);
  const placed = namesIn(title);
  const options = settings.scopes?.map(({ value, description }) => ({ value, description })) ?? [];
  const branch = ticketIn(branchFormatOf(settings));
  const inTitle: Field[] = [
    { ...TYPE, options: typesOf(settings) },
    options.length > 0 ? { ...SCOPE, kind: "select", options } : SCOPE,
    { ...SUBJECT, name: "message" },
  ];
  const fields: Field[] = [
    ...inTitle.filter(({ name }) => placed.has(name)),
    BODY,
    BREAKING,
    BREAKAGE,
    { ...TICKET, whenEmpty: NO_TICKET, ...(branch ? { kind: "branch", branch } : { ask: false }) },
    { name: "refs", kind: "derived", from: "ticket", prefix: "Refs: " },
  ];
  return { fields, format: `${formatOf(title)}\n\n{body}`, footers: ["breakage", "refs"] };
}
