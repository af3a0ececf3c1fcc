import { basename, dirname } from "node:path";
import { checked } from "../../checked.ts";
import type { Config, IssueType } from "../../config.ts";
import { type ConfigDocument, configFailure, readDocument } from "../../document.ts";
import { resolveBase } from "../../extends.ts";
import type { Imported } from "../importer.ts";
import { readOwnDocument } from "../recognise.ts";
import { branchFormatOf, conventionOf } from "./convention.ts";
import { type Devflow, KEYS, schema } from "./schema.ts";

const COMMON = ["extends", "preset", "scopes", "checklist"];
const NEUTRAL = ["project", "plugins"];
const TELLING = Object.keys(KEYS).filter((key) => !COMMON.includes(key) && !NEUTRAL.includes(key));
const MARKS = { telling: TELLING, common: COMMON, neutral: NEUTRAL };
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
  const document = await readOwnDocument(path, "json", MARKS);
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
