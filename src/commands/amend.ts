import { refuseProblems, usageFailure } from "../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../cli/command.ts";
import { CONFIG_FLAGS, PUSHED_FLAG } from "../cli/flags.ts";
import { canPrompt, print, printWarnings } from "../cli/output.ts";
import { messageFrom, messageProblems } from "../compose/composition.ts";
import { conventionOf } from "../compose/proposed.ts";
import { clearDraft, draftPath, isDraftKept, readDraft, saveDraft } from "../drafts/draft.ts";
import { editMessage, editText } from "../drafts/editor.ts";
import { Failure } from "../failure.ts";
import { openRepository } from "../git/repository.ts";
import { readChangeContext } from "../repository/context.ts";
import { recentCommits } from "../rewrite/commits.ts";
import {
  GivenAnswers,
  shouldLint,
  startingPoint,
  type Task,
  type WrittenMessage,
  writeWithoutPrompts,
} from "./commit/answers.ts";
import { checkAmending, checkReadiness, commitChange, saveNewOptions } from "./commit/finish.ts";
import { AMEND_FLAGS, ANSWER_FLAGS, COMMIT_FLAGS, COMMITTING_GROUP, fieldFlags } from "./commit/flags.ts";
import { readStaged, showFiles } from "./commit/staging.ts";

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
function keepingText<T>({ context: { repository }, flags }: Task, text: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Failure) || flags["dry-run"]) throw error;
    saveDraft(repository, text);
    if (!isDraftKept(repository)) throw error;
    const retry = `gitmit amend --draft${flags.messageOnly ? "" : " --staged"}`;
    throw error.withHints(`The text is kept in ${draftPath(repository)}; ${retry} starts from it.`);
  }
}

function withAnswers(task: Task): string {
  const start = startingPoint(task);
  return messageFrom({ ...start, answers: new Map([...start.answers, ...task.given.answers]) });
}

async function write(task: Task, earlier: string, flags: AmendFlags): Promise<WrittenMessage> {
  const { context, given } = task;
  const isAnswered = given.answers.size > 0;
  const asks = !flags["no-prompt"] && canPrompt();
  if (!isAnswered || asks || flags.edit) refuseProblems(given.problems());
  if (flags.edit) {
    const edit = flags["dry-run"] ? editText : editMessage;
    const message = await edit(context.repository, isAnswered ? withAnswers(task) : earlier);
    if (!message) throw new Failure("cancelled", "The message is empty. Nothing was changed.");
    return { message };
  }
  if (asks) {
    if (flags.staged) showFiles(context);
    return (await import("./commit/prompts.ts")).promptForMessage(
      task,
      flags.draft && !isAnswered ? earlier : undefined,
    );
  }
  if (isAnswered) return keepingText(task, withAnswers(task), () => writeWithoutPrompts(task));
  if (flags.draft || flags.staged || flags["dry-run"] || flags.signoff || flags.sign) return { message: earlier };
  throw usageFailure("Say what to change, with -m, --type, --scope, --body or --staged.");
}

async function run({ directory, flags: own }: Invocation<typeof FLAGS>): Promise<number> {
  if (own.edit && !canPrompt()) throw usageFailure("--edit needs a terminal. Give the message with -m.");
  const flags = { ...own, amend: true, lint: own.lint ?? true, messageOnly: !own.staged };
  const repository = await openRepository(directory);
  const [last] = await recentCommits(repository, 1);
  await checkAmending(repository, flags);
  const context = await (own.staged
    ? readStaged(directory, flags)
    : readChangeContext(directory, { kind: "commits", from: last.parents[0], to: last.hash }, flags));
  const { settings } = context;
  printWarnings(settings);
  if (own.staged && context.facts.files.length === 0) {
    throw new Failure("nothing-to-do", "Nothing is staged. Stage a change with git add, or leave out --staged.");
  }
  const earlier = own.draft ? readDraft(repository) : last.message;
  if (earlier === undefined)
    throw new Failure("nothing-to-do", "No message is kept. Run gitmit amend without --draft.");
  if (!own["dry-run"]) checkReadiness(settings, flags);

  const convention = conventionOf(context);
  const task = { context, convention, flags, given: new GivenAnswers(convention, flags, []), earlier };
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
  await commitChange({ context, toStage: [] }, message, flags);
  if (composition) await saveNewOptions(settings, composition);
  return EXIT.done;
}

export const command: Command<typeof FLAGS> = {
  flags: FLAGS,
  groups: {
    Answers: [...Object.keys(ANSWER_FLAGS), "edit", "draft", "no-prompt"],
    Committing: ["dry-run", "staged", ...COMMITTING_GROUP],
  },
  moreFlags: async ({ directory, flags }) => fieldFlags(conventionOf(await readStaged(directory, flags))),
  examples: ["gitmit amend", "gitmit amend --edit", "gitmit amend --type fix --yes", "gitmit amend --staged --yes"],
  run,
};
