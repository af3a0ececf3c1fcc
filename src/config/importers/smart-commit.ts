import type { InferOutput } from "valibot";
import { formatOf, type Part } from "../../convention/format.ts";
import type { Convention, Decoration, Field } from "../../convention/model.ts";
import { BODY, SCOPE, SUBJECT, TICKET, TYPE } from "../../convention/presets.ts";
import type { Config, RuleSetting } from "../config.ts";
import type { Places } from "../places.ts";
import { checked } from "../schema/checked.ts";
import { flag, list, name, regularExpression, section, table, text, vetted, whole } from "../schema/values.ts";
import { IN_BRACES, namesIn, splitTemplate } from "./fields.ts";
import { readOwnDocument } from "./recognise.ts";
import { pathsIn, SMART_COMMIT_USER_FILE } from "./search.ts";
import type { Imported } from "./table.ts";

const choices = list(section({ value: name, description: text, emoji: text }, ["value"]));

const KEYS = {
  commitTypes: choices,
  autoAdd: flag,
  useEmoji: flag,
  ciCommand: text,
  templates: section({
    defaultTemplate: vetted(text, (template) => (template.includes("{summary}") ? undefined : "must hold {summary}")),
  }),
  steps: section({ scope: flag, body: flag, footer: flag, ticket: flag, runCI: flag }),
  ticketRegex: regularExpression,
  enableLint: flag,
  lintRules: section({ summaryMaxLength: whole(1), typeCase: text, requiredTicket: flag }),
  branch: section({
    template: text,
    types: choices,
    placeholders: table(section({ lowercase: flag, separator: text, collapseSeparator: flag, maxLength: whole(1) })),
  }),
};

const schema = section(KEYS);

type SmartCommit = InferOutput<typeof schema>;

const DEFAULT_TEMPLATE = "[{type}]{ticketSeparator}{ticket}: {summary}";

const DEFAULT_TYPES = [
  { emoji: "✨", value: "feat", description: "New behaviour" },
  { emoji: "🐛", value: "fix", description: "Corrects a fault" },
  { emoji: "📝", value: "docs", description: "Documentation only" },
  { emoji: "💄", value: "style", description: "Formatting only" },
  { emoji: "♻️", value: "refactor", description: "Same behaviour, other structure" },
  { emoji: "⚡", value: "perf", description: "Faster or leaner" },
  { emoji: "✅", value: "test", description: "Tests only" },
  { emoji: "🔧", value: "chore", description: "Upkeep" },
  { emoji: "🚧", value: "wip", description: "Unfinished" },
];

const DEFAULTS: SmartCommit = {
  lintRules: { summaryMaxLength: 72, typeCase: "lowercase" },
  branch: {
    template: "{type}/{ticketId}-{shortDesc}",
    types: ["feature", "fix", "chore", "hotfix", "release", "dev"].map((value) => ({ value })),
    placeholders: { ticketId: { lowercase: false } },
  },
};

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

function conventionOf(settings: SmartCommit): Pick<Convention, "fields" | "format" | "footers"> {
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

const COMMON = ["templates", "steps", "branch", "useEmoji"];
const SIGNATURE = { distinctive: Object.keys(KEYS).filter((key) => !COMMON.includes(key)), common: COMMON };

async function readSettings(
  path: string,
): Promise<{ path: string; value: SmartCommit; warnings: string[] } | undefined> {
  const document = await readOwnDocument(path, "json", SIGNATURE);
  return document && { path, ...checked(schema, document) };
}

/** Smart Commit measures the whole first line, whatever the names of its settings say. */
function rulesOf({ lintRules = {} }: SmartCommit): Record<string, RuleSetting> {
  const { summaryMaxLength, typeCase, requiredTicket } = lintRules;
  return {
    "header-max-length": summaryMaxLength ? { severity: "error", value: summaryMaxLength } : { severity: "off" },
    ...(typeCase === "lowercase" && { "header-first-letter": { severity: "error", value: "lower" } }),
    ...(requiredTicket && { "ticket-required": { severity: "error" } }),
  };
}

function configOf(settings: SmartCommit): Config {
  const { autoAdd, enableLint = false, ciCommand, steps, lintRules, branch } = settings;
  return {
    ...conventionOf(settings),
    headerLimit: enableLint ? lintRules?.summaryMaxLength : undefined,
    rules: rulesOf(settings),
    commit: { autoAdd, lint: enableLint, ciCommand: (steps?.runCI && ciCommand) || undefined },
    branch: branch && {
      format: branch.template,
      types: branch.types?.map(({ value, description }) => ({ value, description })),
      placeholders: branch.placeholders,
    },
  };
}

/** The user's file replaces the defaults, and the project's replaces its keys one by one, each of them whole. */
export async function read(path: string, places: Places): Promise<Imported | undefined> {
  const own = await readSettings(path);
  if (!own) return undefined;
  const [userPath] = pathsIn(places, [places.home], [SMART_COMMIT_USER_FILE]);
  const user = userPath === path ? own : userPath === undefined ? undefined : await readSettings(userPath);
  const sources = [...new Set([own, user ?? own])];
  return {
    config: configOf({ ...(user?.value ?? DEFAULTS), ...own.value }),
    files: sources.map((source) => source.path),
    warnings: sources.flatMap(({ warnings }) => warnings),
  };
}
