import { ticketRuleOf } from "../../config/branch-format.ts";
import { loadSettings, requestFor } from "../../config/load.ts";
import { Failure } from "../../failure.ts";
import { type Branch, createBranch, hasUncommittedChanges, listBranches } from "../../git/branches.ts";
import { openRepository, type Repository } from "../../git/repository.ts";
import { resolveCommit } from "../../git/revisions.ts";
import { type Issue, readIssue } from "../../github/gh.ts";
import { refuseUnusableName } from "../../workflow/branch/check.ts";
import { branchName, ticketInName } from "../../workflow/branch/name.ts";
import { positiveInteger, usageFailure } from "../arguments.ts";
import { BRANCH_FLAGS, type BranchFlags } from "../branch/flags.ts";
import { BranchForm } from "../branch/form.ts";
import type { Command, Invocation } from "../command.ts";
import { refuseProblems } from "../commit/given.ts";
import { printWarnings } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { canPrompt, notice, print } from "../output.ts";

type Base = Pick<Branch, "name" | "hash">;

async function flaggedIssue(root: string, flags: BranchFlags, mayAsk: boolean): Promise<Issue | undefined> {
  const number = positiveInteger("issue", flags.issue?.replace(/^#/, ""));
  if (number) return readIssue(root, number);
  if (!flags["pick-issue"]) return undefined;
  if (!mayAsk) throw usageFailure("--pick-issue needs a terminal, and no --yes. Name the issue with --issue N.");
  return (await import("../branch/ask.ts")).pickIssue(root);
}

function warningsFor(name: string, { config, values }: BranchForm, branches: readonly Branch[]): string[] {
  const ticket = values.get("ticket")?.trim().replace(/^#/, "");
  const isLost = ticket && ticketRuleOf(config) && ticketInName(name, config)?.toLowerCase() !== ticket.toLowerCase();
  const twin = branches.find(({ remote, ownName }) => remote && ownName === name);
  return [
    ...(isLost ? [`commits will not read the ticket ${ticket} back from this name.`] : []),
    ...(twin ? [`${twin.name} already exists, and the new branch does not track it.`] : []),
  ];
}

async function create(repository: Repository, name: string, base: Base | undefined, switches: boolean): Promise<void> {
  const { root, head, branch = "HEAD" } = repository;
  const start = base?.hash ?? head;
  if (!start && !switches) {
    throw new Failure(
      "refused",
      `${branch} has no commit for a branch to start at. Commit first, or leave out --no-switch.`,
    );
  }
  const isDirty = switches && (await hasUncommittedChanges(root));
  if (!(await createBranch(root, name, start, switches))) {
    // A post-checkout hook fails only after the switch.
    if ((await openRepository(root)).branch === name)
      throw new Failure("refused", `You are on ${name}, but a hook failed.`);
    const advice = isDirty ? " Your changes are untouched: commit or stash them, or use --no-switch." : "";
    throw new Failure("refused", `Git refused, so ${name} was not created.${advice}`);
  }
  const made = start ? `Created ${name} from ${base?.name ?? branch}` : `Named the first commit's branch ${name}`;
  notice(
    switches
      ? `${made}, and switched to it${isDirty ? " with your uncommitted changes" : ""}.`
      : `${made}. You are still on ${branch}.`,
  );
}

async function run({ directory, flags, operands }: Invocation<typeof BRANCH_FLAGS>): Promise<number> {
  const repository = await openRepository(directory);
  const { root } = repository;
  const [settings, branches] = await Promise.all([
    loadSettings(requestFor(directory, root, flags)),
    listBranches(root),
  ]);
  printWarnings(settings);
  const form = new BranchForm(settings.config);
  form.takeFlags(flags, operands);
  let base: Base | undefined =
    flags.base === undefined ? undefined : { name: flags.base, hash: await resolveCommit(root, flags.base, "--base") };
  const mayAsk = !flags.yes && canPrompt();
  const issue = await flaggedIssue(root, flags, mayAsk);
  const asks =
    mayAsk &&
    (form.values.size === 0 || form.placeholders.some((name) => form.isRequired(name) && !form.values.has(name)));
  if (asks) {
    const { askBase, askValues, offerIssues } = await import("../branch/ask.ts");
    if (!flags["dry-run"]) base ??= await askBase(repository, branches);
    await askValues(form, issue ?? (await offerIssues(root, form)));
  }
  for (const [name, value] of issue ? form.valuesFrom(issue) : [])
    if (!form.values.has(name)) form.values.set(name, value);
  refuseProblems(form.problems());
  const name = branchName(settings.config, form.values);
  await refuseUnusableName(root, name, branches);
  printWarnings({ warnings: warningsFor(name, form, branches) });
  if (!flags["dry-run"]) {
    const asksToSwitch = asks && flags.switch === undefined && Boolean(base ?? repository.head);
    const switches = asksToSwitch
      ? await (await import("../../prompt/confirm.ts")).confirm(`Switch to ${name}?`)
      : flags.switch;
    await create(repository, name, base, switches ?? true);
  }
  print(name);
  return EXIT.done;
}

export const command: Command<typeof BRANCH_FLAGS> = {
  operands: { usage: "[DESCRIPTION...]", most: Number.POSITIVE_INFINITY },
  flags: BRANCH_FLAGS,
  examples: [
    "gitmit branch",
    "gitmit branch --type feat --ticket ENV-12 add login",
    "gitmit b -t fix --base origin/main --no-switch null token",
    "gitmit branch --issue 42",
  ],
  run,
};
