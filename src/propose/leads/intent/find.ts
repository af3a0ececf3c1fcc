import type { Context } from "../../context.ts";
import type { Lead } from "../lead.ts";
import { branchLeads } from "./branch-words.ts";
import { commentLeads, docCommentLeads } from "./comments.ts";
import { errorLeads } from "./errors.ts";
import { noteLeads } from "./notes.ts";
import { proseLeads } from "./prose.ts";
import { recurringLeads } from "./recurring.ts";
import { titleLeads } from "./titles.ts";

const FINDERS: readonly ((context: Context) => Lead[])[] = [
  noteLeads,
  titleLeads,
  docCommentLeads,
  commentLeads,
  errorLeads,
  proseLeads,
  branchLeads,
  recurringLeads,
];

/** What the author has already written about the change, as subjects in the imperative. */
export function intentLeads(context: Context): Lead[] {
  return FINDERS.flatMap((find) => find(context));
}
