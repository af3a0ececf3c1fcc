import type { Field, Option } from "./model.ts";
import { COMMIT_TYPES, type CommitType } from "./types.ts";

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
