import type { Overview } from "../overview.ts";
import { dependencyLeads, versionLeads } from "./dependencies.ts";
import { editLeads } from "./edits.ts";
import { fileLeads } from "./files.ts";
import { importLeads, interfaceLeads } from "./interface.ts";
import type { Lead, LeadFinder } from "./lead.ts";
import { headingLeads, jobLeads, settingLeads } from "./project.ts";
import { symbolLeads } from "./symbols.ts";
import { testLeads } from "./tests.ts";

const FINDERS: readonly LeadFinder[] = [
  symbolLeads,
  editLeads,
  interfaceLeads,
  importLeads,
  testLeads,
  dependencyLeads,
  versionLeads,
  headingLeads,
  jobLeads,
  settingLeads,
  fileLeads,
];

export function findLeads(overview: Overview): Lead[] {
  return FINDERS.flatMap((find) => find(overview));
}
