import { statSync } from "node:fs";
import { resolve } from "node:path";
import { refuseProblems, usageFailure } from "../../cli/arguments.ts";
import { type Command, EXIT, type Invocation } from "../../cli/command.ts";
import { type LanguageModel, modelFor } from "../../cli/model.ts";
import { canPrompt, notice, print, printData, printWarnings } from "../../cli/output.ts";
import { answerMeaning, messageFrom, messageProblems } from "../../compose/composition.ts";
import { conventionOf, proposeAnswers } from "../../compose/proposed.ts";
import { parseDocument } from "../../config/document.ts";
import { parse } from "../../convention/message/strict.ts";
import type { Answers, Convention, Field } from "../../convention/model.ts";
import { readKeptMessage } from "../../drafts/draft.ts";
import { Failure } from "../../failure.ts";
import { lastMessage } from "../../git/history/commits.ts";
import type { ChangeContext } from "../../repository/context.ts";
import { decodeText } from "../../text/decode.ts";
import { printableLine } from "../../text/printable.ts";
import { GivenAnswers, shouldLint, type Task, type WrittenMessage, writeWithoutPrompts } from "./answers.ts";
import { checkAmending, checkReadiness, commitChange, pushIfWanted, saveNewOptions } from "./finish.ts";
import { ANSWER_FLAGS, COMMIT_FLAGS, COMMITTING_GROUP, type CommitFlags, fieldFlags, flagOf } from "./flags.ts";
import { readStaged, showFiles, widenChange } from "./staging.ts";

function rowsOf(field: Field): string[] {
  const { name, kind = "text", required, question, options = [], open, modifiable } = field;
  const traits = [kind, required ? "required" : "optional", ...(kind === "derived" ? [] : [flagOf(field)])];
  const values = [...options.map(({ value }) => value), ...(open || modifiable ? ["or another"] : [])];
  const details = [question ?? "", kind.endsWith("select") ? values.join(", ") : ""].filter(Boolean);
  return [`${name} (${traits.join(", ")})`, ...details.map((detail) => `  ${detail}`)];
}

function listFields(convention: Convention, format: "text" | "json" | "yaml"): void {
  if (format === "text") {
    print(convention.fields.flatMap(rowsOf).map(printableLine).join("\n"));
    return;
  }
  const fields = convention.fields.map((field) => ({
    ...field,
    kind: field.kind ?? "text",
    required: field.required ?? false,
    flag: field.kind === "derived" ? undefined : flagOf(field),
  }));
  printData({ ...convention, fields }, format);
}

const STANDARD_INPUT = "-";
const MOST_BYTES = 1024 * 1024;

async function readBytes(directory: string, file: string): Promise<Buffer> {
  const path = resolve(directory, file);
  if (file !== STANDARD_INPUT && (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? true)) {
    throw usageFailure(`--answers: there is no file ${file}.`);
  }
  // A stream, because the file may be a pipe, of no known size.
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (file === STANDARD_INPUT ? Bun.stdin : Bun.file(path)).stream()) {
    size += chunk.length;
    if (size > MOST_BYTES) throw usageFailure(`--answers: ${file} is larger than the limit of 1 MB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A flat table of field names to values. Null is no answer. */
async function readAnswersFile(directory: string, file: string): Promise<[string, unknown][]> {
  const name = file === STANDARD_INPUT ? "standard input" : file;
  const text = decodeText(await readBytes(directory, file));
  if (text === undefined) throw usageFailure(`--answers: ${name} is not text.`);
  const { data } = await parseDocument(name, text, file.endsWith(".json") ? "json" : "yaml");
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    throw usageFailure(`--answers: ${name} must map each field's name to its value.`);
  }
  return Object.entries(data).filter(([, value]) => value !== null);
}

/** The model's message as answers, which take the place of the offline proposal's. */
async function modelAnswers(model: LanguageModel, { context, convention, given }: Task): Promise<Answers | undefined> {
  const answers = new Map([...proposeAnswers(context, convention, given.answers).answers, ...given.answers]);
  const offline = messageFrom({ convention, answers, branch: context.repository.branch });
  const message = await model.suggest({ ...context, convention, offline, settled: given.answers });
  return message === undefined ? undefined : parse(convention, message);
}

function checkFlags(flags: CommitFlags): void {
  if (flags.format && !flags["list-fields"]) throw usageFailure("--format goes with --list-fields.");
  if (flags.files && flags["auto-add"]) throw usageFailure("--files and --auto-add exclude each other.");
}

async function earlierMessage({ repository }: ChangeContext, flags: CommitFlags): Promise<string | undefined> {
  if (!flags.draft) return flags.amend ? lastMessage(repository) : undefined;
  const draft = readKeptMessage(repository);
  if (draft === undefined) throw new Failure("nothing-to-do", "No message is kept. Run gitmit commit without --draft.");
  return draft;
}

/** A message that needs no answers. */
function standingMessage(
  { context: { prepared }, convention, given, earlier, flags }: Task,
  asks: boolean,
): string | undefined {
  if (earlier !== undefined) return given.answers.size === 0 && (flags.draft || !asks) ? earlier : undefined;
  if (!prepared || answerMeaning(convention, given.answers, "subject")) return undefined;
  if (given.answers.size > 0) notice(`git's message for this ${prepared.operation} stands. -m replaces it.`);
  return prepared.message;
}

/** A model is asked only for a new message whose proposal will be used. */
async function withModel(task: Task, model: LanguageModel | undefined, asks: boolean): Promise<Task> {
  if (!model) return task;
  const { context, flags, earlier, given } = task;
  const isNew = earlier === undefined && !context.prepared && context.facts.files.length > 0;
  if (!isNew && (flags.ai || model.showsPrompt))
    notice("The model is asked only for a new message on a staged change.");
  if (!isNew || !(asks || flags["no-prompt"] || flags.ai || model.showsPrompt)) return task;
  refuseProblems(given.problems());
  return { ...task, suggested: await modelAnswers(model, task) };
}

async function write(task: Task, asks: boolean): Promise<WrittenMessage> {
  const standing = standingMessage(task, asks);
  if (asks || standing !== undefined) refuseProblems(task.given.problems());
  if (asks) {
    showFiles(task.context);
    return (await import("./prompts.ts")).promptForMessage(task, standing);
  }
  return standing === undefined ? writeWithoutPrompts(task) : { message: standing };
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
  const model = modelFor(flags, staged.settings);
  const asks = !flags["no-prompt"] && flags.answers === undefined && canPrompt();
  const given = new GivenAnswers(
    convention,
    flags,
    flags.answers === undefined ? [] : await readAnswersFile(directory, flags.answers),
  );
  const earlier = await earlierMessage(staged, flags);
  if (flags.amend) await checkAmending(staged.repository, flags);
  if (!flags["dry-run"]) checkReadiness(staged.settings, flags);

  const needsNoChange = flags.amend || staged.prepared !== undefined || (flags["dry-run"] && given.answers.size > 0);
  const change = await widenChange(staged, directory, flags, asks && !needsNoChange);
  if (change.context.facts.files.length === 0 && !needsNoChange && !(flags["dry-run"] && flags.draft)) {
    throw new Failure("nothing-to-do", "Nothing is staged. Stage a change with git add, or use --all or --files.");
  }

  const task = await withModel({ context: change.context, convention, flags, given, earlier }, model, asks);
  if (model?.showsPrompt) return EXIT.done;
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
  groups: {
    Answers: [...Object.keys(ANSWER_FLAGS), "answers", "draft", "no-prompt", "list-fields", "format"],
    Staging: ["all", "auto-add", "files"],
    Committing: ["dry-run", "amend", ...COMMITTING_GROUP, "duet", "push"],
  },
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
