import { formatOf, type Part } from "../../../convention/format.ts";
import type { Convention, Decoration, Field } from "../../../convention/model.ts";
import { BODY, SCOPE, SUBJECT, TICKET, TYPE } from "../../../convention/standard-fields.ts";
import { IN_BRACES, namesIn, splitTemplate } from "../template.ts";
import { DEFAULT_TEMPLATE, DEFAULT_TYPES, type SmartCommit } from "./schema.ts";

const SEPARATOR = "ticketSeparator";
const PLACEHOLDERS = ["type", "scope", "summary", "body", "footer", "ticket", SEPARATOR];

const FOOTER: Field = { name: "footer", meaning: "footer", question: "Any closing line, such as Closes #12?" };

function isPlace(part: Part | undefined, name: string): boolean {
  return typeof part === "object" && part.field === name;
}

/** The separator is punctuation that only a ticket brings. Apart from it, it is the format's, and goes with it too. */
function foldSeparator(parts: readonly Part[]): { parts: Part[]; decoration: Decoration } {
  const at = parts.findIndex((part) => isPlace(part, SEPARATOR));
  if (at < 0) return { parts: [...parts], decoration: {} };
  if (isPlace(parts[at + 1], "ticket")) return { parts: parts.toSpliced(at, 1), decoration: { prefix: ": " } };
  if (isPlace(parts[at - 1], "ticket")) return { parts: parts.toSpliced(at, 1), decoration: { suffix: ": " } };
  return { parts: parts.with(at, namesIn(parts).has("ticket") ? ": " : ""), decoration: {} };
}

export function conventionOf(settings: SmartCommit): Pick<Convention, "fields" | "format" | "footers"> {
  const { steps = {}, commitTypes = [], useEmoji = true, ticketRegex, templates } = settings;
  const template = splitTemplate(templates?.defaultTemplate ?? DEFAULT_TEMPLATE, IN_BRACES, PLACEHOLDERS);
  const { parts, decoration } = foldSeparator(template);
  const placed = namesIn(parts);
  /** A step that is off is left to a flag. One without a place has no field, since its answer would be lost. */
  const step = (isOn: boolean | undefined, field: Field): Field[] => {
    if (!placed.has(field.name)) return [];
    return [isOn ? field : { ...field, meaning: "none", ask: false }];
  };
  const options = (commitTypes.length > 0 ? commitTypes : DEFAULT_TYPES).map(({ value, description, emoji }) => ({
    value,
    description,
    icon: useEmoji ? emoji : undefined,
  }));
  const branch = steps.ticket && ticketRegex ? { pattern: ticketRegex, group: 0 } : undefined;
  const fields = [
    { ...TYPE, options },
    ...step(steps.scope, { ...SCOPE, prefix: "(", suffix: ")" }),
    { ...SUBJECT, name: "summary" },
    ...step(steps.body, BODY),
    ...step(steps.footer, FOOTER),
    ...step(steps.ticket, { ...TICKET, ...decoration, branch }),
  ];
  return { fields, format: formatOf(parts), footers: [] };
}
