import { basename, dirname } from "node:path";
import * as v from "valibot";
import { formatOf } from "../../convention/format.ts";
import type { Convention, Field, Option } from "../../convention/model.ts";
import { BODY, BREAKAGE, BREAKING, SCOPE, SUBJECT, TICKET, TYPE, typeOption } from "../../convention/presets.ts";
import { literalPattern } from "../../text/quoting.ts";
import { configuredBranchFormat, NO_TICKET } from "../branch-format.ts";
import type { Config, IssueType } from "../config.ts";
import { type ConfigDocument, configFailure, readDocument } from "../document.ts";
import { resolveBase } from "../places.ts";
import { checked } from "../schema/checked.ts";
import { flag, globs, list, name, oneOf, section, text, vetted } from "../schema/values.ts";
import { IN_BRACES, namesIn, splitTemplate, unknownPlaceholder } from "./fields.ts";
import { readOwnDocument } from "./recognise.ts";
import type { Imported } from "./table.ts";

const PLACEHOLDERS = ["type", "ticket", "breaking", "scope", "message"];

function formatProblem(format: string): string | undefined {
  const unknown = unknownPlaceholder(format, PLACEHOLDERS);
  if (unknown) return `has the unknown placeholder ${unknown}. Use ${PLACEHOLDERS.join(", ")}`;
  return format.includes("{message}") ? undefined : "must hold {message}";
}

const issueField = section(
  { name, prompt: text, type: oneOf(["input", "multiline", "select", "list"]), required: flag, options: list(name) },
  ["name"],
);

const KEYS = {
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

const schema = section(KEYS);

type Devflow = v.InferOutput<typeof schema>;

const DEFAULT_FORMAT = "{type}[{ticket}]{breaking}({scope}): {message}";
const DEFAULT_TYPES = ["feat", "fix", "chore", "refactor", "docs", "test", "style", "ci", "perf", "build"] as const;

function branchFormatOf({ branchFormat, preset = "scrum" }: Devflow): string {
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

function conventionOf(settings: Devflow): Pick<Convention, "fields" | "format" | "footers"> {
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

const COMMON = ["extends", "preset", "scopes", "checklist"];
const NEUTRAL = ["project", "plugins"];
const DISTINCTIVE = Object.keys(KEYS).filter((key) => !COMMON.includes(key) && !NEUTRAL.includes(key));
const SIGNATURE = { distinctive: DISTINCTIVE, common: COMMON, neutral: NEUTRAL };
const BRANCH_TYPES = ["feat", "fix", "chore", "refactor", "docs", "test", "release", "hotfix"];

/** To devflow, `**` crosses folders even in `src/**.ts`. */
function globOf(pattern: string): string {
  return pattern.replace(/(^|\/)\*\*(?=[^/*])/g, "$1**/*");
}

function issueTypeOf({ labelColor, fields, ...type }: NonNullable<Devflow["issueTypes"]>[number]): IssueType {
  return {
    ...type,
    labels: labelColor ? [labelColor] : undefined,
    fields: fields?.map(({ prompt, type: kind, ...field }) => ({
      ...field,
      question: prompt,
      kind: kind === "input" ? "text" : kind,
    })),
  };
}

function configOf(settings: Devflow): Config {
  const { scopes, branchTypes = BRANCH_TYPES } = settings;
  return {
    ...conventionOf(settings),
    scopes: scopes?.map(({ value, description, paths }) => ({ name: value, description, paths: paths?.map(globOf) })),
    scopeMatching: "majority",
    ticketBaseUrl: settings.ticketBaseUrl || undefined,
    ticketProvider: settings.ticketProvider?.type,
    workflow: settings.preset ?? "scrum",
    branch: { format: branchFormatOf(settings), types: branchTypes.map((value) => ({ value })) },
    pullRequest: { ...settings.prTemplate, checklist: settings.checklist, reviewers: settings.prReviewers },
    issueTypes: settings.issueTypes?.map(issueTypeOf),
  };
}

/** A path or package is found from the project's folder, not from `.devflow/`. */
async function readBase(document: ConfigDocument, name: string): Promise<ConfigDocument> {
  const folder = dirname(document.path);
  const inProject = basename(folder) === ".devflow" ? folder : document.path;
  const path = await resolveBase(name, inProject);
  const base = path?.endsWith(".json") ? await readDocument(path, "json") : undefined;
  if (base) return base;
  const cause = `extends ${name}, which is no JSON file or installed package with one, seen from ${dirname(inProject)}.`;
  throw configFailure(document.where(["extends"]), cause);
}

export async function read(path: string): Promise<Imported | undefined> {
  const document = await readOwnDocument(path, "json", SIGNATURE);
  if (!document) return undefined;
  const own = checked(schema, document);
  const baseDocument = own.value.extends ? await readBase(document, own.value.extends) : undefined;
  const base = baseDocument && checked(schema, baseDocument);
  return {
    config: configOf({ ...base?.value, ...own.value }),
    files: baseDocument ? [path, baseDocument.path] : [path],
    warnings: [...own.warnings, ...(base?.warnings ?? [])],
  };
}
