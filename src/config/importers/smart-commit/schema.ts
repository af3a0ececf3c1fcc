import type { InferOutput } from "valibot";
import { flag, list, name, section, table, text, vetted, whole } from "../../schema/values.ts";
import { regularExpression } from "../patterns.ts";

const choices = list(section({ value: name, description: text, emoji: text }, ["value"]));

export const KEYS = {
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

export const schema = section(KEYS);

export type SmartCommit = InferOutput<typeof schema>;

export const DEFAULT_TEMPLATE = "[{type}]{ticketSeparator}{ticket}: {summary}";

export const DEFAULT_TYPES = [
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

export const DEFAULTS: SmartCommit = {
  lintRules: { summaryMaxLength: 72, typeCase: "lowercase" },
  branch: {
    template: "{type}/{ticketId}-{shortDesc}",
    types: ["feature", "fix", "chore", "hotfix", "release", "dev"].map((value) => ({ value })),
    placeholders: { ticketId: { lowercase: false } },
  },
};
