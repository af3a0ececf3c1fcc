import * as v from "valibot";
import { flag, list, name, oneOf, section, text, vetted } from "../../schema/values.ts";
import { globs } from "../patterns.ts";
import { unknownPlaceholder } from "../template.ts";

export const PLACEHOLDERS = ["type", "ticket", "breaking", "scope", "message"];

function formatProblem(format: string): string | undefined {
  const unknown = unknownPlaceholder(format, PLACEHOLDERS);
  if (unknown) return `has the unknown placeholder ${unknown}. Use ${PLACEHOLDERS.join(", ")}`;
  return format.includes("{message}") ? undefined : "must hold {message}";
}

const issueField = section(
  { name, prompt: text, type: oneOf(["input", "multiline", "select", "list"]), required: flag, options: list(name) },
  ["name"],
);

export const KEYS = {
  $schema: text,
  extends: name,
  preset: oneOf(["scrum", "kanban", "simple", "custom"]),
  scopes: list(section({ value: name, description: text, paths: globs }, ["value"])),
  commitTypes: list(section({ value: name, label: text }, ["value"])),
  commitFormat: vetted(text, formatProblem),
  branchTypes: list(name),
  branchFormat: name,
  ticketBaseUrl: text,
  checklist: list(text),
  prTemplate: section({
    sections: list(oneOf(["summary", "ticket", "type", "screenshots", "testPlan", "checklist"])),
    screenshotsTable: flag,
  }),
  prReviewers: list(name),
  issueTypes: list(
    section(
      { value: name, label: text, labelColor: text, branchType: name, fields: list(issueField), template: text },
      ["value"],
    ),
  ),
  ticketProvider: section({ type: oneOf(["github"]) }),
  project: v.unknown(),
  plugins: v.unknown(),
};

export const schema = section(KEYS);

export type Devflow = v.InferOutput<typeof schema>;
