import { positiveInteger } from "../../cli/arguments.ts";
import { type Command, EXIT, type Flags, type Invocation } from "../../cli/command.ts";
import { AI_FLAGS } from "../../cli/flags.ts";
import { modelFor } from "../../cli/model.ts";
import { printWarnings } from "../../cli/output.ts";
import { PUBLISH_FLAGS, publish } from "../../cli/publish.ts";
import type { ConfigFlags } from "../../config/load.ts";
import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import { type Branch, findMainBranch, listBranches, readRemoteAddress, readRemotes } from "../../git/branches.ts";
import { readCommits } from "../../git/history/commits.ts";
import { openRepository, type Repository } from "../../git/repository.ts";
import { createPullRequest, type NewPullRequest } from "../../github/gh.ts";
import { messageOf } from "../../propose/proposal.ts";
import { isSilent, standingCommits } from "../../propose/squash/commits.ts";
import { entryReader } from "../../report/entry.ts";
import { linksFor } from "../../report/links.ts";
import type { ChangeContext } from "../../repository/context.ts";
import { proposeRange } from "../../repository/range.ts";
import { workflowOf } from "../../team/presets.ts";
import { printableLine } from "../../text/printable.ts";
import { type PullRequestData, pullRequestBody, ticketsFor } from "./body.ts";

const FLAGS = {
  base: { value: "BRANCH", help: "The branch to merge into, instead of the main one" },
  title: { value: "TEXT", help: "Use this title" },
  summary: { value: "TEXT", help: "Open the summary with this" },
  "test-plan": { value: "TEXT", help: "Say how it was tested" },
  closes: { value: "N", repeatable: true, help: "Close this issue on merging" },
  reviewer: { value: "NAME", repeatable: true, help: "Add a reviewer" },
  draft: { help: "Create it as a draft" },
  ...PUBLISH_FLAGS,
  ...AI_FLAGS,
} as const satisfies Flags;

/** The branch to merge into. For a plain name, a remote's copy comes first: that is what the host compares with. */
async function findBase(root: string, branches: readonly Branch[], given: string | undefined): Promise<Branch> {
  const name = given ?? (await findMainBranch(root))?.replace(/^refs\/(?:heads|remotes)\//, "");
  if (name === undefined)
    throw new Failure("cannot-start", "There is no main branch to compare with. Name one with --base.");
  const base =
    [`upstream/${name}`, `origin/${name}`, name].flatMap((each) =>
      branches.filter((branch) => branch.name === each),
    )[0] ?? branches.find(({ ownName }) => ownName === name);
  if (!base) throw new Failure("cannot-start", `--base ${printableLine(name)}: there is no such branch.`);
  return base;
}

/** The current branch as gh's `--head` takes it. Refuses unless a remote has its last commit. */
async function pushedHead({ root, branch, head }: Repository, branches: readonly Branch[]): Promise<string> {
  if (!branch) throw new Failure("refused", "HEAD is on no branch. Make one with gitmit branch, and push it.");
  const remotes = await readRemotes(root);
  const copies = branches.filter(({ remote, ownName }) => remote && ownName === branch);
  const remote = copies.find(({ hash }) => hash === head)?.remote;
  if (remote === undefined) {
    const target = copies[0]?.remote ?? (remotes.has("origin") ? "origin" : [...remotes.keys()][0]);
    const advice = target ? `Run: git push -u ${target} HEAD` : "Add a remote, and push to it.";
    throw new Failure(
      "refused",
      printableLine(`No remote has ${branch} as it is here, and gitmit does not push it. ${advice}`),
    );
  }
  // With several remotes the branch may be in a fork, where gh looks only when it is told the owner.
  const owner = remotes.size > 1 ? remotes.get(remote)?.split(/[/:]/).filter(Boolean).at(-2) : undefined;
  return owner && /^[\w-]+$/.test(owner) ? `${owner}:${branch}` : branch;
}

/** What the current branch has and the base lacks. */
async function readBranchWork(
  directory: string,
  base: Branch,
  flags: ConfigFlags,
  toClose: readonly string[],
): Promise<{ title: string; data: PullRequestData; context: ChangeContext }> {
  const range = `${base.hash}..HEAD`;
  const { context, result, commits: meaningful } = await proposeRange(directory, range, flags, `${base.name}..HEAD`);
  const { repository, settings, facts } = context;
  const { config } = settings;
  const [stored, remote] = await Promise.all([
    Array.fromAsync(readCommits(repository.root, { revisions: ["--no-merges", "--reverse", "--topo-order", range] })),
    readRemoteAddress(repository.root),
  ]);
  const entryOf = entryReader(result.convention, config);
  const title = headerOf(messageOf(result.proposals[0], result.convention, result.branch));
  // A commit that says nothing still has its tickets and its breaking mark. The title speaks for the rest.
  const { type, kind, subject } = entryOf(title);
  const commits = standingCommits(stored.map((commit) => ({ ...commit, weight: 1 }))).map(({ message }) => ({
    message,
    entry: { ...entryOf(message), ...(isSilent({ message }) && { type, kind, subject }) },
  }));
  const data = {
    commits,
    listed: meaningful.map(({ message }) => message),
    facts,
    links: linksFor(remote, config.ticketBaseUrl),
    ...ticketsFor(commits, repository.branch, config, toClose),
  };
  return { title, data, context };
}

async function run({ directory, flags }: Invocation<typeof FLAGS>): Promise<number> {
  const toClose = (flags.closes ?? []).map((text) => `#${positiveInteger("closes", text.replace(/^#/, ""))}`);
  const repository = await openRepository(directory);
  const { root } = repository;
  if (!repository.head) throw new Failure("nothing-to-do", "There are no commits yet.");
  const branches = await listBranches(root);
  const base = await findBase(root, branches, flags.base);
  const { title: proposed, data, context } = await readBranchWork(directory, base, flags, toClose);
  printWarnings(context.settings);
  const model = modelFor(flags, context.settings);
  const asksModel = flags.summary === undefined || model?.showsPrompt;
  const summary = asksModel ? await model?.summarise(data) : flags.summary;
  if (model?.showsPrompt) return EXIT.done;
  const settings = workflowOf(context.settings.config).pullRequest;
  const title = flags.title?.replace(/\s+/g, " ").trim() || proposed;
  const content = {
    title,
    body: pullRequestBody({ ...data, title, summary, testPlan: flags["test-plan"] }, settings),
    base: base.ownName,
    reviewers: [...new Set([...settings.reviewers, ...(flags.reviewer ?? [])])],
    labels: flags.label ?? [],
    draft: flags.draft ?? false,
  };
  const send = async (request: Omit<NewPullRequest, "head">): Promise<string> =>
    createPullRequest(root, { ...request, head: await pushedHead(repository, branches) });
  await publish({ repository, kind: "pull request", content, send }, flags);
  return EXIT.done;
}

export const command: Command<typeof FLAGS> = {
  flags: FLAGS,
  examples: ["gitmit pr", "gitmit pr --base develop --format json", "gitmit pr --create --draft --closes 42"],
  run,
};
