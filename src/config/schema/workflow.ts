import { options } from "./convention.ts";
import { described, flag, line, list, name, oneOf, oneOrMore, section, table, text, whole } from "./values.ts";

const commit = section({
  autoAdd: described("Stages every change first.", flag),
  lint: flag,
  sign: flag,
  signoff: flag,
  push: flag,
  ciCommand: described("A shell command that must succeed first. In a repository's file it needs trust.", text),
});

const changelog = section({
  typeField: name,
  subjectField: name,
  headings: described("Headings, by type.", table(line)),
  headingPrefix: text,
  headingSuffix: text,
  retired: described("Types that are no longer written, to the ones that they count as.", table(name)),
  exclude: oneOrMore(name),
});

const branch = section({
  format: described("A branch name with {placeholders}. The ticket is read back by it too.", line),
  types: options,
  placeholders: table(section({ lowercase: flag, separator: text, collapseSeparator: flag, maxLength: whole(0) })),
});

const pullRequest = section({
  sections: oneOrMore(name),
  screenshotsTable: flag,
  checklist: oneOrMore(text),
  reviewers: oneOrMore(name),
});

const issueField = section(
  { name, question: text, kind: oneOf(["text", "multiline", "select", "list"]), required: flag, options: list(name) },
  ["name"],
);

const issueType = section(
  { value: name, label: line, branchType: name, labels: oneOrMore(name), fields: list(issueField), template: text },
  ["value"],
);

export const WORKFLOW_KEYS = {
  ticketBaseUrl: line,
  ticketProvider: oneOf(["github"]),
  commit: described("Defaults for the flags of gitmit commit.", commit),
  changelog,
  workflow: oneOf(["scrum", "kanban", "simple", "custom"]),
  branch,
  pullRequest,
  issueTypes: list(issueType),
};
