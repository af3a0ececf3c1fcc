import type { FileFact, Role } from "../../analysis/facts.ts";
import type { Context } from "../context.ts";
import { findLeads } from "../leads/find.ts";
import type { Lead } from "../leads/lead.ts";
import { totalLines } from "../overview.ts";
import { fill } from "./fill.ts";
import { type Template, templatesFor } from "./library.ts";

/** A subject that is true of the change. */
export interface Candidate {
  text: string;
  template: Template;
  lead: Lead;
  /** Of the lead's file; undefined when the lead spans roles. */
  role?: Role;
  /** The share of that role's changed lines that it accounts for. */
  coverage: number;
}

const PAGE = /^(?!\.git).*\.(?:mdx?|rst|adoc|qmd|txt)$/;
const DOUBLED_WORD = /(?:^|[ _-])([a-z]+?)s? \1s?(?: |$)/i;

function roleOf({ kind, traits, intent }: Lead, file: FileFact): Role | undefined {
  if (traits?.includes("mixed-roles")) return undefined;
  // A test is a test, even in a source file.
  return !intent && /^tests?-/.test(kind) ? "test" : file.role;
}

function traitsOf(lead: Lead, file: FileFact, role: Role | undefined): string[] {
  const traits = [...(lead.traits ?? []), `role:${role}`];
  if (file.addedLines > 2 * file.removedLines) traits.push("net-added");
  if (file.removedLines > 1.5 * file.addedLines) traits.push("net-removed");
  if (file.status === "added") traits.push("new-file");
  if (file.nature === "none") traits.push("unedited");
  if (file.reading === "parsed") traits.push("code");
  if (PAGE.test(file.path)) traits.push("page");
  if (file.path.includes("workflows/")) traits.push("workflow");
  return traits;
}

export function findSubjectCandidates(context: Context, purpose?: string): Candidate[] {
  const roleLines = new Map([...context.byRole].map(([role, files]) => [role, totalLines(files)]));
  const allLines = totalLines(context.files);
  return findLeads(context).flatMap((lead) => {
    const file = context.byPath.get(lead.path);
    if (!file) return [];
    const role = roleOf(lead, file);
    const coverage = Math.min(1, lead.lines / ((role && roleLines.get(role)) || allLines));
    const traits = traitsOf(lead, file, role);
    const slots = { ...lead.slots, purpose };
    return templatesFor(lead.kind).flatMap((template) => {
      if (template.when?.some((trait) => !traits.includes(trait) && !context.traits.has(trait))) return [];
      const text = fill(template.subject, slots);
      return text === undefined || DOUBLED_WORD.test(text) ? [] : [{ text, template, lead, role, coverage }];
    });
  });
}
