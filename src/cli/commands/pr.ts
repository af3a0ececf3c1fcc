import { Failure } from "../../failure.ts";
import { listBranches } from "../../git/branches.ts";
import { openRepository } from "../../git/repository.ts";
import { createPullRequest, type NewPullRequest } from "../../github/gh.ts";
import { workflowOf } from "../../workflow/presets.ts";
import { pullRequestBody } from "../../workflow/pull-request/body.ts";
import { findBase, pushedHead } from "../../workflow/pull-request/ends.ts";
import { readBranchWork } from "../../workflow/pull-request/read.ts";
import { openAssistant } from "../ai/assistant.ts";
import { AI_FLAGS } from "../ai/flags.ts";
import { positiveInteger } from "../arguments.ts";
import type { Command, Flags, Invocation } from "../command.ts";
import { printWarnings } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { PUBLISH_FLAGS, publish } from "../publish/publish.ts";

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

async function run({ directory, flags }: Invocation<typeof FLAGS>): Promise<number> {
  const toClose = (flags.closes ?? []).map((text) => `#${positiveInteger("closes", text.replace(/^#/, ""))}`);
  const repository = await openRepository(directory);
  const { root } = repository;
  if (!repository.head) throw new Failure("nothing-to-do", "There are no commits yet.");
  const branches = await listBranches(root);
  const base = await findBase(root, branches, flags.base);
  const { title: proposed, material, situation } = await readBranchWork(directory, base, flags, toClose);
  printWarnings(situation.settings);
  const assistant = openAssistant(flags, situation.settings);
  const asksModel = flags.summary === undefined || assistant?.showsPrompt;
  const summary = asksModel ? await assistant?.summarise(material) : flags.summary;
  if (assistant?.showsPrompt) return EXIT.done;
  const settings = workflowOf(situation.settings.config).pullRequest;
  const title = flags.title?.replace(/\s+/g, " ").trim() || proposed;
  const content = {
    title,
    body: pullRequestBody({ ...material, title, summary, testPlan: flags["test-plan"] }, settings),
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
