import { NO_TICKET, ticketRuleOf } from "../config/branch-format.ts";
import type { Config, PlaceholderRules } from "../config/config.ts";
import { branchAnswer } from "../convention/answers.ts";
import { type Part, parseFormat } from "../convention/format.ts";
import { workflowOf } from "./presets.ts";

export type Role = "type" | "ticket" | "description";

/** What was given, by placeholder. */
type Values = ReadonlyMap<string, string>;

const ROLES = new Map<string, Role>([
  ["type", "type"],
  ["ticket", "ticket"],
  ["ticketId", "ticket"],
  ["description", "description"],
  ["shortDesc", "description"],
]);

/** Letters and digits of any script, with the hyphens and underscores among them, and the dots of `1.2`. */
const WORD = /(?:[\p{L}\p{N}_-]\p{M}*|(?<=\d)\.(?=\d))+/gu;

export function roleOf(placeholder: string): Role | undefined {
  return ROLES.get(placeholder);
}

export function placeholdersOf(format: string): string[] {
  return [...new Set(parseFormat(format).flatMap((part) => (typeof part === "string" ? [] : part.field)))];
}

function trimmed(text: string, edges: string): string {
  const characters = [...text];
  const isInner = (character: string): boolean => !edges.includes(character);
  return characters.slice(characters.findIndex(isInner), characters.findLastIndex(isInner) + 1).join("");
}

export function sanitised(text: string, rules: PlaceholderRules = {}): string {
  const { lowercase = true, separator = "-", collapseSeparator = true, maxLength } = rules;
  const plain = (lowercase ? text.toLowerCase() : text).normalize("NFC").replace(/['’\u200c\u200d]/g, "");
  const joined = plain
    .split(collapseSeparator ? /\s+/ : /\s/)
    .map((chunk) => (chunk.match(WORD) ?? []).join(separator))
    .join(separator);
  const collapsed = collapseSeparator && separator ? joined.split(separator).filter(Boolean).join(separator) : joined;
  const whole = trimmed(collapsed, `-_${separator}`);
  if (!maxLength) return whole;
  const kept = [...new Intl.Segmenter().segment(whole)].slice(0, maxLength).map(({ segment }) => segment);
  return trimmed(kept.join(""), `-_.${separator}`);
}

function pieceOf(placeholder: string, values: Values, { branch }: Config): string {
  const given = values.get(placeholder) ?? "";
  const rules = new Map(Object.entries(branch?.placeholders ?? {})).get(placeholder);
  const role = roleOf(placeholder);
  if (role === "ticket") return sanitised(given, { ...rules, lowercase: rules?.lowercase ?? false });
  const isListed = role === "type" && !rules && branch?.types?.some(({ value }) => value === given);
  return isListed ? given : sanitised(given, rules);
}

/** An empty placeholder takes the separator after it along. */
function assembled(parts: readonly Part[], pieceFor: (placeholder: string) => string): string {
  const texts = parts.map((part) => (typeof part === "string" ? part : pieceFor(part.field)));
  const name = texts
    .map((text, position) => (texts[position - 1] === "" ? text.replace(/^[-_/.]/, "") : text))
    .join("");
  return name
    .split("/")
    .map((folder) => trimmed(folder, "-_."))
    .filter(Boolean)
    .join("/");
}

/** The ticket that a commit would take from the name, by the configured format. */
export function ticketInName(name: string, config: Config): string | undefined {
  const own = config.fields?.find(({ meaning, name }) => (meaning ?? name) === "ticket")?.branch;
  return branchAnswer({ name: "ticket", branch: own ?? ticketRuleOf(config) }, name);
}

export function branchName(config: Config, values: Values): string {
  const parts = parseFormat(workflowOf(config).branch.format);
  const nameWith = (noTicket: string): string =>
    assembled(parts, (name) => pieceOf(name, values, config) || (name === "ticket" ? noTicket : ""));
  const short = nameWith("");
  // Without the mark, the 3 of `fix/3-way-merge` would be read back as a ticket.
  return config.workflow || (ticketRuleOf(config) && ticketInName(short, config)) ? nameWith(NO_TICKET) : short;
}
