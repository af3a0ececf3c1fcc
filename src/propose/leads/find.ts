import type { Context } from "../context.ts";
import { changelogLeads, dependencyLeads, versionLeads } from "./dependencies.ts";
import { editLeads } from "./edits.ts";
import { fileLeads } from "./files.ts";
import { intentLeads } from "./intent/find.ts";
import { importLeads, interfaceLeads } from "./interface.ts";
import type { Lead, LeadFinder } from "./lead.ts";
import { headingLeads, jobLeads, settingLeads } from "./project.ts";
import { symbolLeads } from "./symbols.ts";
import { termLeads } from "./terms.ts";
import { testLeads } from "./tests.ts";

const FINDERS: readonly LeadFinder[] = [
  symbolLeads,
  editLeads,
  interfaceLeads,
  importLeads,
  testLeads,
  dependencyLeads,
  versionLeads,
  changelogLeads,
  headingLeads,
  jobLeads,
  settingLeads,
  fileLeads,
];

export function findLeads(context: Context): Lead[] {
  return [...intentLeads(context), ...termLeads(context), ...FINDERS.flatMap((find) => find(context))];
}
