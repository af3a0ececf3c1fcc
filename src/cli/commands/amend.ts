import { Failure } from "../../failure.ts";
import { openRepository } from "../../git/repository.ts";
import { messageProblems } from "../../workflow/compose/check-message.ts";
import { messageFrom } from "../../workflow/compose/composition.ts";
import { conventionOf } from "../../workflow/compose/proposed.ts";
import { clearDraft, draftPath, ifDraftKept, readDraft, saveDraft } from "../../workflow/drafts.ts";
import { editMessage, editText } from "../../workflow/edit-message.ts";
import { recentCommits } from "../../workflow/rewrite/commits.ts";
import { readSituation } from "../../workflow/situation.ts";
import { usageFailure } from "../arguments.ts";
import type { Command, Flags, FlagValues, Invocation } from "../command.ts";
import { readStaged, showFiles } from "../commit/files.ts";
import { checkAmending, checkReadiness, commitChange, saveNewOptions } from "../commit/finish.ts";
import { AMEND_FLAGS, ANSWER_FLAGS, COMMIT_FLAGS, fieldFlags } from "../commit/flags.ts";
import { Given, refuseProblems } from "../commit/given.ts";
import { writeUnasked } from "../commit/scripted.ts";
import { shouldLint, startingPoint, type Task, type Written } from "../commit/task.ts";
import { CONFIG_FLAGS, printWarnings } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { canPrompt, print } from "../output.ts";
import { PUSHED_FLAG } from "../rewrite/flags.ts";

const FLAGS = {
  ...ANSWER_FLAGS,
  ...AMEND_FLAGS,
  "no-prompt": COMMIT_FLAGS["no-prompt"],
  "dry-run": COMMIT_FLAGS["dry-run"],
  draft: { help: "Start from the message that was kept" },
  lint: { negatable: true, help: "Check the message before it is stored (the default)" },
  sign: COMMIT_FLAGS.sign,
  signoff: COMMIT_FLAGS.signoff,
  "no-verify": COMMIT_FLAGS["no-verify"],
  "no-ci": COMMIT_FLAGS["no-ci"],
  ...PUSHED_FLAG,
  ...CONFIG_FLAGS,
} as const satisfies Flags;

type AmendFlags = FlagValues<typeof FLAGS>;

/** Runs a check. If it refuses, the user's text is kept. */
function keepingText<T>({ situation: { repository }, flags }: Task, text: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Failure) || flags["dry-run"]) throw error;
    saveDraft(repository, text);
    const retry = `gitmit amend --draft${flags.messageOnly ? "" : " --staged"}`;
    const kept = `\nThe text is kept in ${draftPath(repository)}; ${retry} starts from it.`;
    throw new Failure(error.kind, error.message + ifDraftKept(repository, kept));
  }
}

function withAnswers(task: Task): string {
  const start = startingPoint(task);
  return messageFrom({ ...start, answers: new Map([...start.answers, ...task.given.answers]) });
}

async function write(task: Task, earlier: string, flags: AmendFlags): Promise<Written> {
  const { situation, given } = task;
  const isAnswered = given.answers.size > 0;
  const asks = !flags["no-prompt"] && canPrompt();
  if (!isAnswered || asks || flags.edit) refuseProblems(given.problems());
  if (flags.edit) {
    const edit = flags["dry-run"] ? editText : editMessage;
    const message = await edit(situation.repository, isAnswered ? withAnswers(task) : earlier);
    if (!message) throw new Failure("cancelled", "The message is empty. Nothing was changed.");
    return { message };
  }
  if (asks) {
    if (flags.staged) showFiles(situation);
    return (await import("../commit/converse.ts")).converse(task, flags.draft && !isAnswered ? earlier : undefined);
  }
  if (isAnswered) return keepingText(task, withAnswers(task), () => writeUnasked(task));
  if (flags.draft || flags.staged || flags["dry-run"] || flags.signoff || flags.sign) return { message: earlier };
  throw usageFailure("Say what to change, with -m, --type, --scope, --body or --staged.");
}

async function run({ directory, flags: own }: Invocation<typeof FLAGS>): Promise<number> {
  if (own.edit && !canPrompt()) throw usageFailure("--edit needs a terminal. Give the message with -m.");
  const flags = { ...own, amend: true, lint: own.lint ?? true, messageOnly: !own.staged };
  const repository = await openRepository(directory);
  const [last] = await recentCommits(repository, 1);
  await checkAmending(repository, flags);
  const situation = await (own.staged
    ? readStaged(directory, flags)
    : readSituation(directory, { kind: "commits", from: last.parents[0], to: last.hash }, flags));
  const { settings } = situation;
  printWarnings(settings);
  if (own.staged && situation.facts.files.length === 0) {
    throw new Failure("nothing-to-do", "Nothing is staged. Stage a change with git add, or leave out --staged.");
  }
  const earlier = own.draft ? readDraft(repository) : last.message;
  if (earlier === undefined)
    throw new Failure("nothing-to-do", "No message is kept. Run gitmit amend without --draft.");
  if (!own["dry-run"]) checkReadiness(settings, flags);

  const convention = conventionOf(situation);
  const task = { situation, convention, flags, given: new Given(convention, flags, []), earlier };
  const { message, composition } = await write(task, earlier, own);
  if (shouldLint(task, message)) {
    keepingText(task, message, () => refuseProblems(messageProblems(settings, convention, message)));
  }
  if (own["dry-run"]) {
    print(message);
    return EXIT.done;
  }
  if (message === last.message && !own.staged && !own.signoff && own.sign === undefined) {
    clearDraft(repository, message);
    throw new Failure("nothing-to-do", "The message is the same, so the commit stays as it is.");
  }
  await commitChange({ situation, toStage: [] }, message, flags);
  if (composition) await saveNewOptions(settings, composition);
  return EXIT.done;
}

export const command: Command<typeof FLAGS> = {
  flags: FLAGS,
  moreFlags: async ({ directory, flags }) => fieldFlags(conventionOf(await readStaged(directory, flags))),
  examples: ["gitmit amend", "gitmit amend --edit", "gitmit amend --type fix --yes", "gitmit amend --staged --yes"],
  run,
};
