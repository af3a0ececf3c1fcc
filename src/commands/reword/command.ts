import { usageFailure } from "../../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../../cli/command.ts";
import { AI_FLAGS, CONFIG_FLAGS, FORMAT_FLAG } from "../../cli/flags.ts";
import { modelFor } from "../../cli/model.ts";
import { canPrompt, notice, print, printData, printWarnings } from "../../cli/output.ts";
import { startProgress } from "../../cli/progress.ts";
import { loadSettings, requestFor } from "../../config/load.ts";
import { keepMessage, keptFolder, keptMessage } from "../../drafts/rewordings.ts";
import { Failure } from "../../failure.ts";
import { openRepository, type Repository } from "../../git/repository.ts";
import { readHistory } from "../../history/recent.ts";
import { resolveConvention } from "../../repository/convention.ts";
import { refusePushed, refuseUnderWay } from "../../rewrite/safety.ts";
import { printableLine } from "../../text/printable.ts";
import { applyRewordings } from "./apply.ts";
import { comparison, dataOf, noticeLeftAlone, noticeOutcome } from "./output.ts";
import { type AskModel, type Plan, planRewording, type Range, type Rewording, readRange } from "./plan.ts";

const FLAGS = {
  all: { help: "Also look at the commits that pass lint" },
  strict: { help: "Also reword commits that only have warnings" },
  root: { help: "Reach back to the first commit" },
  yes: { short: "y", help: "Accept every proposal" },
  "dry-run": { help: "Show the proposals, and change nothing" },
  "allow-pushed": { help: "Rewrite commits that are already pushed" },
  format: FORMAT_FLAG,
  ...AI_FLAGS,
  ...CONFIG_FLAGS,
} as const satisfies Flags;

type RewordFlags = FlagValues<typeof FLAGS>;

async function makePlan(
  { directory, flags }: Invocation<typeof FLAGS>,
  repository: Repository,
  range: Range,
): Promise<Plan> {
  const settings = await loadSettings(requestFor(directory, repository.root, flags));
  printWarnings(settings);
  const model = modelFor(flags, settings);
  const effective = await resolveConvention(settings, repository, range.base);
  const history = model ? await readHistory({ ...repository, head: range.base }) : [];
  const progress = startProgress("Reading commits");
  const askModel: AskModel | undefined =
    model &&
    ((facts, original, offline) => {
      progress.stop();
      return model.suggest({ facts, convention: effective.convention, history, offline, original });
    });
  const options = { all: flags.all, strict: flags.strict, askModel, onCommit: progress.tick };
  return planRewording(repository, range, effective, options).finally(progress.stop);
}

/** Prints what was proposed or done. */
function show(plan: Plan, { format = "text" }: RewordFlags, data: unknown): void {
  if (format !== "text") printData(data, format);
  else for (const rewording of plan.rewordings) print(comparison(rewording, plan));
}

async function acceptedOf(plan: Plan, repository: Repository, { yes }: RewordFlags): Promise<Rewording[]> {
  if (!yes) return (await import("./prompts.ts")).review(repository, plan);
  for (const { hash, message } of plan.rewordings) keepMessage(repository, hash, message);
  return plan.rewordings;
}

async function reword(plan: Plan, repository: Repository, range: Range, flags: RewordFlags): Promise<void> {
  const accepted = await acceptedOf(plan, repository, flags);
  const outcome = accepted.length > 0 ? await applyRewordings(repository, range, accepted) : undefined;
  // The review has shown each comparison already.
  show(flags.yes ? plan : { ...plan, rewordings: [] }, flags, dataOf(plan, accepted, outcome));
  if (outcome) noticeOutcome(accepted.length, outcome);
  else notice("Nothing was reworded.");
}

async function run(invocation: Invocation<typeof FLAGS>): Promise<number> {
  const { directory, flags, operands } = invocation;
  const [named] = operands;
  if (named === "" || named?.startsWith("-"))
    throw usageFailure(`"${printableLine(named)}" is not a commit or a range.`);
  const repository = await openRepository(directory);
  if (!flags["dry-run"]) await refuseUnderWay(repository);
  const range = await readRange(repository, named, Boolean(flags.root));
  const plan = await makePlan(invocation, repository, range);
  if (flags["show-prompt"]) return EXIT.done;
  const hashes = plan.rewordings.map(({ hash }) => hash);
  if (!flags["dry-run"]) await refusePushed(repository, hashes, flags["allow-pushed"]);
  noticeLeftAlone(plan);

  if (hashes.length === 0 || flags["dry-run"] || !(flags.yes || canPrompt())) {
    show(plan, flags, dataOf(plan, plan.rewordings, undefined));
    if (hashes.length === 0) notice("Nothing to reword.");
    else if (!flags["dry-run"])
      throw usageFailure("Nothing was reworded: there is no terminal to ask on. --yes accepts all.");
    return EXIT.done;
  }
  try {
    await reword(plan, repository, range, flags);
  } catch (error) {
    if (!(error instanceof Failure && hashes.some((hash) => keptMessage(repository, hash)))) throw error;
    const where = `Your messages are kept in ${printableLine(keptFolder(repository))}, and the next run offers them.`;
    throw error.withHints(where);
  }
  return EXIT.done;
}

export const command: Command<typeof FLAGS> = {
  operands: { usage: "[RANGE | COMMIT]", most: 1 },
  flags: FLAGS,
  examples: ["gitmit reword", "gitmit reword HEAD~5..HEAD --strict --dry-run", "gitmit reword --root --yes"],
  run,
};
