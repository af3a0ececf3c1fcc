import { Failure } from "../../failure.ts";
import { lastMessage } from "../../git/last-message.ts";
import { messageProblems } from "../../workflow/compose/check-message.ts";
import { answerMeaning } from "../../workflow/compose/composition.ts";
import { conventionOf } from "../../workflow/compose/proposed.ts";
import { readKeptMessage } from "../../workflow/hooks/rejected.ts";
import type { Situation } from "../../workflow/situation.ts";
import { type Assistant, openAssistant } from "../ai/assistant.ts";
import { usageFailure } from "../arguments.ts";
import type { Command, Invocation } from "../command.ts";
import { readAnswersFile } from "../commit/answers-file.ts";
import { readStaged, showFiles, widenChange } from "../commit/files.ts";
import { checkAmending, checkReadiness, commitChange, pushIfWanted, saveNewOptions } from "../commit/finish.ts";
import { COMMIT_FLAGS, type CommitFlags, fieldFlags } from "../commit/flags.ts";
import { Given, refuseProblems } from "../commit/given.ts";
import { listFields } from "../commit/list-fields.ts";
import { writeUnasked } from "../commit/scripted.ts";
import { shouldLint, type Task, type Written } from "../commit/task.ts";
import { printWarnings } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { canPrompt, notice, print } from "../output.ts";

function checkFlags(flags: CommitFlags): void {
  if (flags.format && !flags["list-fields"]) throw usageFailure("--format goes with --list-fields.");
  if (flags.files && flags["auto-add"]) throw usageFailure("--files and --auto-add exclude each other.");
}

async function earlierMessage({ repository }: Situation, flags: CommitFlags): Promise<string | undefined> {
  if (!flags.draft) return flags.amend ? lastMessage(repository) : undefined;
  const draft = readKeptMessage(repository);
  if (draft === undefined) throw new Failure("nothing-to-do", "No message is kept. Run gitmit commit without --draft.");
  return draft;
}

/** A message that needs no answers. */
function standingMessage(
  { situation: { prepared }, convention, given, earlier, flags }: Task,
  asks: boolean,
): string | undefined {
  if (earlier !== undefined) return given.answers.size === 0 && (flags.draft || !asks) ? earlier : undefined;
  if (!prepared || answerMeaning(convention, given.answers, "subject")) return undefined;
  if (given.answers.size > 0) notice(`git's message for this ${prepared.operation} stands. -m replaces it.`);
  return prepared.message;
}

/** A model is asked only for a new message whose proposal will be used. */
async function withModel(task: Task, assistant: Assistant | undefined, asks: boolean): Promise<Task> {
  if (!assistant) return task;
  const { situation, flags, earlier, given } = task;
  const isNew = earlier === undefined && !situation.prepared && situation.facts.files.length > 0;
  if (!isNew && (flags.ai || assistant.showsPrompt))
    notice("The model is asked only for a new message on a staged change.");
  if (!isNew || !(asks || flags["no-prompt"] || flags.ai || assistant.showsPrompt)) return task;
  refuseProblems(given.problems());
  return { ...task, suggested: await (await import("../ai/commit.ts")).modelAnswers(assistant, task) };
}

async function write(task: Task, asks: boolean): Promise<Written> {
  const standing = standingMessage(task, asks);
  if (asks || standing !== undefined) refuseProblems(task.given.problems());
  if (asks) {
    showFiles(task.situation);
    return (await import("../commit/converse.ts")).converse(task, standing);
  }
  return standing === undefined ? writeUnasked(task) : { message: standing };
}

async function run({ directory, flags: typed }: Invocation<typeof COMMIT_FLAGS>): Promise<number> {
  const flags = typed["show-prompt"] ? { ...typed, "dry-run": true } : typed;
  checkFlags(flags);
  const staged = await readStaged(directory, flags);
  const convention = conventionOf(staged);
  printWarnings(staged.settings);
  if (flags["list-fields"]) {
    listFields(convention, flags.format ?? "text");
    return EXIT.done;
  }
  const assistant = openAssistant(flags, staged.settings);
  const asks = !flags["no-prompt"] && flags.answers === undefined && canPrompt();
  const given = new Given(
    convention,
    flags,
    flags.answers === undefined ? [] : await readAnswersFile(directory, flags.answers),
  );
  const earlier = await earlierMessage(staged, flags);
  if (flags.amend) await checkAmending(staged.repository, flags);
  if (!flags["dry-run"]) checkReadiness(staged.settings, flags);

  const needsNoChange = flags.amend || staged.prepared !== undefined || (flags["dry-run"] && given.answers.size > 0);
  const change = await widenChange(staged, directory, flags, asks && !needsNoChange);
  if (change.situation.facts.files.length === 0 && !needsNoChange && !(flags["dry-run"] && flags.draft)) {
    throw new Failure("nothing-to-do", "Nothing is staged. Stage a change with git add, or use --all or --files.");
  }

  const task = await withModel({ situation: change.situation, convention, flags, given, earlier }, assistant, asks);
  if (assistant?.showsPrompt) return EXIT.done;
  const { message, composition } = await write(task, asks);
  if (shouldLint(task, message)) refuseProblems(messageProblems(staged.settings, convention, message));
  if (flags["dry-run"]) {
    print(message);
    return EXIT.done;
  }
  await commitChange(change, message, flags);
  if (composition) await saveNewOptions(staged.settings, composition);
  await pushIfWanted(change, flags, asks);
  return EXIT.done;
}

export const command: Command<typeof COMMIT_FLAGS> = {
  flags: COMMIT_FLAGS,
  moreFlags: async ({ directory, flags }) => fieldFlags(conventionOf(await readStaged(directory, flags))),
  examples: [
    "gitmit commit",
    'gitmit commit --type fix --scope api -m "stop retrying after a time-out" --yes',
    "gitmit commit --all --yes --dry-run",
    "gitmit commit --answers answers.yaml",
    "gitmit commit --list-fields --format json",
  ],
  run,
};
