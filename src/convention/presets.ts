import type { Convention, Field, Option } from "./model.ts";
import { COMMIT_TYPES, type CommitType, usualEmoji } from "./types.ts";

const DESCRIPTIONS: Record<CommitType, string> = {
  feat: "Something new that users can do",
  fix: "Something wrong is put right",
  docs: "Only documentation or comments",
  style: "Layout of the code, with the same meaning",
  refactor: "The same behaviour from different code",
  perf: "Less time or memory for the same result",
  test: "Only tests",
  build: "Dependencies, packaging or build scripts",
  ci: "The jobs that check and release the project",
  chore: "Upkeep that fits nowhere else",
  revert: "Takes an earlier commit back",
  security: "Closes a weakness that could be abused",
};

export function typeOption(type: CommitType, value: string = type): Option {
  return { value, description: DESCRIPTIONS[type], means: [type] };
}

export const TYPE: Field = {
  name: "type",
  kind: "select",
  meaning: "type",
  question: "What kind of change is this?",
  required: true,
  options: COMMIT_TYPES.map((type) => typeOption(type)),
};

/** Without brackets, which differ from one convention to the next. */
export const SCOPE: Field = { name: "scope", meaning: "scope", question: "Which part of the project does it touch?" };

export const BREAKING: Field = {
  name: "breaking",
  kind: "confirm",
  meaning: "breaking",
  question: "Does it break anything that people rely on?",
};

export const SUBJECT: Field = {
  name: "subject",
  meaning: "subject",
  question: "What does it do, in one line?",
  required: true,
};

export const BODY: Field = { name: "body", kind: "multiline", meaning: "body", question: "Why is it needed?" };

export const BREAKAGE: Field = {
  name: "breakage",
  kind: "multiline",
  meaning: "breakage",
  question: "What breaks, and what should people do about it?",
  prefix: "BREAKING CHANGE: ",
};

export const TICKET: Field = { name: "ticket", meaning: "ticket", question: "Which ticket is it for?" };

export const TICKET_FOOTER: Field = { ...TICKET, prefix: "Refs: " };

const LIMITS = { headerLimit: 100, bodyWidth: 72 };
const SCOPE_IN_PARENTHESES: Field = { ...SCOPE, prefix: "(", suffix: ")" };
const CAPITAL_SUBJECT: Field = { ...SUBJECT, style: { firstLetter: "upper" } };

function typesWithout(...left: CommitType[]): Field {
  return { ...TYPE, options: TYPE.options?.filter(({ value }) => !left.includes(value as CommitType)) };
}

function conventional(type: Field): Convention {
  return {
    fields: [type, SCOPE_IN_PARENTHESES, BREAKING, SUBJECT, BODY, BREAKAGE, TICKET_FOOTER],
    format: "{type}{scope}{breaking}: {subject}\n\n{body}",
    footers: ["breakage", "ticket"],
    ...LIMITS,
  };
}

export const CONVENTIONAL: Convention = conventional(typesWithout("security"));

/** Where neither a config nor history says otherwise. Nobody has limited its types, so it takes any. */
export const DEFAULT_CONVENTION: Convention = conventional({ ...TYPE, open: true });

const ANGULAR: Convention = {
  ...CONVENTIONAL,
  fields: [
    typesWithout("security", "chore"),
    SCOPE_IN_PARENTHESES,
    { ...SUBJECT, finalDot: false, style: { firstLetter: "lower" } },
    BODY,
    BREAKAGE,
    TICKET_FOOTER,
  ],
  format: "{type}{scope}: {subject}\n\n{body}",
};

const MORE_GITMOJI: readonly Option[] = [
  { value: "⬆️", description: "Newer versions of dependencies", means: ["build", "chore"], scope: "deps" },
  { value: "🔥", description: "Code or files are taken out" },
  { value: "🚚", description: "Files or names are moved" },
  { value: "💄", description: "How the interface looks" },
  { value: "🚑️", description: "A fix that cannot wait" },
  { value: "🔖", description: "A release" },
  { value: "🚧", description: "Unfinished work" },
];

const GITMOJI: Convention = {
  ...CONVENTIONAL,
  fields: [
    {
      ...TYPE,
      open: true,
      options: [...COMMIT_TYPES.map((type) => typeOption(type, usualEmoji(type, false))), ...MORE_GITMOJI],
    },
    SCOPE,
    CAPITAL_SUBJECT,
    BODY,
    BREAKAGE,
    TICKET_FOOTER,
  ],
  format: "{type} ({scope}): {subject}\n\n{body}",
};

const MINIMAL: Convention = {
  fields: [typesWithout("security"), SUBJECT],
  format: "{type}: {subject}",
  footers: [],
  ...LIMITS,
};

const BRACKETED_TYPES: Option[] = [
  typeOption("feat", "add"),
  typeOption("fix"),
  typeOption("refactor"),
  typeOption("docs"),
  typeOption("test"),
  typeOption("chore", "clean-up"),
];

const BRACKETED: Convention = {
  ...CONVENTIONAL,
  fields: [
    { ...TYPE, options: BRACKETED_TYPES, prefix: "[", suffix: "]", pad: 10 },
    SUBJECT,
    BODY,
    BREAKAGE,
    TICKET_FOOTER,
  ],
  format: "{type} {subject}\n\n{body}",
};

const JIRA: Convention = {
  fields: [
    { ...TICKET, required: true, placeholder: "ABC-123", pattern: "^[A-Z][A-Z0-9_]+-[0-9]+$" },
    CAPITAL_SUBJECT,
    BODY,
    BREAKAGE,
  ],
  format: "{ticket} {subject}\n\n{body}",
  footers: ["breakage"],
  ...LIMITS,
};

export const PRESETS: ReadonlyMap<string, Convention> = new Map([
  ["conventional", CONVENTIONAL],
  ["angular", ANGULAR],
  ["gitmoji", GITMOJI],
  ["minimal", MINIMAL],
  ["bracketed", BRACKETED],
  ["jira", JIRA],
]);
