import { positiveInteger, refuseProblems, splitPair, usageFailure } from "../../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../../cli/command.ts";
import { CONFIG_FLAGS } from "../../cli/flags.ts";
import { canPrompt, notice, print, printWarnings } from "../../cli/output.ts";
import { ticketRuleOf } from "../../config/branch-format.ts";
import type { Config } from "../../config/config.ts";
import { loadSettings, requestFor } from "../../config/load.ts";
import { Failure } from "../../failure.ts";
import { type Branch, createBranch, hasUncommittedChanges, isBranchName, listBranches } from "../../git/branches.ts";
import { resolveCommit } from "../../git/history/revisions.ts";
import { openRepository, type Repository } from "../../git/repository.ts";
import { type Issue, readIssue } from "../../github/gh.ts";
import { branchName, placeholdersOf, type Role, roleOf, sanitised, ticketInName } from "../../team/branch-name.ts";
import { type Workflow, workflowOf } from "../../team/presets.ts";
import { printableLine } from "../../text/printable.ts";

const BRANCH_FLAGS = {
  type: { value: "TYPE", short: "t", help: "The branch type, such as feat" },
  ticket: { value: "ID", help: "The ticket, such as ENV-12 or 42" },
  field: { value: "NAME=VALUE", repeatable: true, help: "Fill any placeholder of the format" },
  base: { value: "REF", help: "Start here, instead of at the current commit" },
  issue: { value: "N", help: "Take the ticket, type and description from this GitHub issue, through gh" },
  "pick-issue": { help: "The same, choosing among your open issues" },
  switch: { negatable: true, help: "Switch to the new branch (the default)" },
  "dry-run": { help: "Print the name, and create nothing" },
  yes: { short: "y", help: "Ask nothing" },
  ...CONFIG_FLAGS,
} as const satisfies Flags;

type BranchFlags = FlagValues<typeof BRANCH_FLAGS>;

/** The placeholders of the branch format, and what is known of them so far. */
export class BranchForm {
  readonly workflow: Workflow;
  readonly placeholders: string[];
  readonly values = new Map<string, string>();

  constructor(readonly config: Config) {
    this.workflow = workflowOf(config);
    this.placeholders = placeholdersOf(this.workflow.branch.format);
  }

  placeOf(role: Role): string | undefined {
    return this.placeholders.find((name) => roleOf(name) === role);
  }

  takeFlags({ type, ticket, field = [] }: BranchFlags, operands: readonly string[]): void {
    const byRole = { type, ticket, description: operands.length > 0 ? operands.join(" ") : undefined };
    for (const [role, value] of Object.entries(byRole)) {
      if (value !== undefined) this.take(this.placeOf(role as Role) ?? role, value);
    }
    for (const pair of field) this.take(...splitPair(pair));
  }

  /** What an issue says of each placeholder. */
  valuesFrom({ number, title, labels }: Issue): Map<string, string> {
    const byRole = { ticket: `${number}`, description: title, type: typeForLabels(labels, this.workflow) };
    return new Map(
      this.placeholders.flatMap((name): [string, string][] => {
        const role = roleOf(name);
        const value = role && byRole[role];
        return value ? [[name, value]] : [];
      }),
    );
  }

  isRequired(name: string): boolean {
    return name === this.placeOf("type") || name === this.placeOf("description") || this.placeholders.length === 1;
  }

  problemWith(name: string, value = this.values.get(name) ?? ""): string | undefined {
    if (value.trim() === "") return this.isRequired(name) ? `The ${name} is missing.` : undefined;
    return sanitised(value) === "" ? `The ${name} "${value}" has no letter or digit to put in a name.` : undefined;
  }

  problems(): string[] {
    return this.placeholders.flatMap((name) => {
      const [problem, role] = [this.problemWith(name), roleOf(name)];
      const way = role === "description" ? "as words after gitmit branch" : `with --${role ?? `field ${name}=VALUE`}`;
      return problem ? `${problem} Give it ${way}.` : [];
    });
  }

  private take(name: string, value: string): void {
    if (!this.placeholders.includes(name)) {
      throw usageFailure(printableLine(`The branch format ${this.workflow.branch.format} has no {${name}}.`));
    }
    this.values.set(name, value);
  }
}

/** Each with the branch types that can stand for it, the usual one first. */
const TYPES_BY_LABEL: readonly [labels: string[], types: string[]][] = [
  [["bug"], ["fix", "bugfix"]],
  [
    ["enhancement", "feature"],
    ["feat", "feature"],
  ],
  [["documentation", "docs"], ["docs"]],
  [["refactor", "tech-debt"], ["refactor"]],
  [["test", "testing"], ["test"]],
  [["chore", "maintenance"], ["chore"]],
];

/** The listed branch type for an issue with these labels: by the issue types first, then by the usual names. */
export function typeForLabels(labels: readonly string[], { branch, issueTypes }: Workflow): string | undefined {
  const given = new Set(labels.map((label) => label.toLowerCase()));
  const hasAny = (names: readonly string[] = []): boolean => names.some((name) => given.has(name.toLowerCase()));
  const candidates = [
    ...issueTypes.flatMap(({ labels, branchType }) => (hasAny(labels) && branchType) || []),
    ...TYPES_BY_LABEL.flatMap(([names, types]) => (hasAny(names) ? types : [])),
  ];
  return candidates.find((type) => branch.types.length === 0 || branch.types.some(({ value }) => value === type));
}

/** File systems take 255 bytes, and git adds `.lock`. */
const LONGEST_PART = 250;

async function problemWith(directory: string, name: string, branches: readonly Branch[]): Promise<string | undefined> {
  if (name === "") return "The name would be empty. Give a value for one of the format's placeholders.";
  if (name.split("/").some((part) => Buffer.byteLength(part) > LONGEST_PART)) {
    return `The name is too long for git: a part of it has over ${LONGEST_PART} bytes. Use fewer words.`;
  }
  if (!(await isBranchName(directory, name))) {
    return `Git does not take "${name}" as a branch name. Check branch.format and the placeholders' separators.`;
  }
  const local = branches.filter(({ remote }) => !remote).map((branch) => branch.name);
  if (local.includes(name)) return `The branch ${name} already exists. Use other words, or run: git switch ${name}`;
  const clash = local.find((other) => other.startsWith(`${name}/`) || name.startsWith(`${other}/`));
  return clash && `Git cannot have ${name} beside the branch ${clash}. Rename that one, or use another name.`;
}

async function refuseUnusableName(directory: string, name: string, branches: readonly Branch[]): Promise<void> {
  const problem = await problemWith(directory, name, branches);
  if (problem) throw new Failure("refused", printableLine(problem));
}

type Base = Pick<Branch, "name" | "hash">;

async function flaggedIssue(root: string, flags: BranchFlags, mayAsk: boolean): Promise<Issue | undefined> {
  const number = positiveInteger("issue", flags.issue?.replace(/^#/, ""));
  if (number) return readIssue(root, number);
  if (!flags["pick-issue"]) return undefined;
  if (!mayAsk) throw usageFailure("--pick-issue needs a terminal, and no --yes. Name the issue with --issue N.");
  return (await import("./prompts.ts")).pickIssue(root);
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
    const { askBase, askValues, offerIssues } = await import("./prompts.ts");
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
      ? await (await import("../../prompt/choose.ts")).confirm(`Switch to ${name}?`)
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
