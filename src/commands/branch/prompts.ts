import { notice } from "../../cli/output.ts";
import { Failure } from "../../failure.ts";
import type { Branch } from "../../git/branches.ts";
import type { Repository } from "../../git/repository.ts";
import { type Issue, listOwnIssues } from "../../github/gh.ts";
import { choose } from "../../prompt/choose.ts";
import { askLine } from "../../prompt/input.ts";
import { roleOf } from "../../team/branch-name.ts";
import type { BranchForm } from "./command.ts";

const QUESTIONS = {
  type: "What kind of branch is it?",
  ticket: "Which ticket is it for?",
  description: "What is it for, in a few words?",
};

/** Undefined stands for the current commit. */
export async function askBase({ branch, head }: Repository, branches: readonly Branch[]): Promise<Branch | undefined> {
  const others = branches.filter(({ name, remote }) => remote || name !== branch);
  if (others.length === 0) return undefined;
  const here = { label: branch ?? "HEAD", description: head ? "current" : "no commits yet", value: undefined };
  const choices = others.map((each) => ({ label: each.name, value: each }));
  return choose<Branch | undefined>("Where should it start?", [here, ...choices]);
}

export async function pickIssue(directory: string): Promise<Issue> {
  notice("Asking gh for your open issues…");
  const issues = await listOwnIssues(directory);
  if (issues.length === 0) throw new Failure("nothing-to-do", "No open issue is assigned to you.");
  const choices = issues.map((issue) => ({
    label: `#${issue.number} ${issue.title}`,
    description: issue.labels.join(", "),
    value: issue,
  }));
  return choose("Which issue?", choices);
}

/** Offers the picker, where a provider is configured. If gh cannot list the issues, the questions go on. */
export async function offerIssues(directory: string, form: BranchForm): Promise<Issue | undefined> {
  const ticket = form.placeOf("ticket");
  if (!form.config.ticketProvider || (ticket && form.values.has(ticket))) return undefined;
  const way = await choose("Is there a ticket?", [
    { label: "Pick one of my open issues", description: "asks GitHub, through gh", value: "pick" },
    ...(ticket ? [{ label: "Type it", value: "type" }] : []),
    { label: "No ticket", value: "none" },
  ]);
  if (way === "none" && ticket) form.values.set(ticket, "");
  if (way !== "pick") return undefined;
  return pickIssue(directory).catch((error) => {
    if (!(error instanceof Failure) || error.kind === "cancelled") throw error;
    notice(error.message);
    return undefined;
  });
}

function askValue(form: BranchForm, name: string, initial: string | undefined): Promise<string> {
  const role = roleOf(name);
  const question = role ? QUESTIONS[role] : `What is the ${name}?`;
  const validate = (text: string): string | undefined => form.problemWith(name, text);
  const { types } = form.workflow.branch;
  if (role !== "type" || types.length === 0) return askLine(question, { initial, validate });
  const choices = types.map(({ value, description }) => ({ label: value, description, value }));
  const position = types.findIndex(({ value }) => value === initial);
  return choose(question, choices, position, { other: (typed) => askLine(question, { initial: typed, validate }) });
}

/** Asks for each placeholder that has no value. An issue settles the ticket, and prefills the others. */
export async function askValues(form: BranchForm, issue: Issue | undefined): Promise<void> {
  const offered = issue && form.valuesFrom(issue);
  for (const name of form.placeholders.filter((each) => !form.values.has(each))) {
    const initial = offered?.get(name);
    form.values.set(name, initial && roleOf(name) === "ticket" ? initial : await askValue(form, name, initial));
  }
}
