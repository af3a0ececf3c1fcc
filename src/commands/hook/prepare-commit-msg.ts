import { readFileSync } from "node:fs";
import { modelFor } from "../../cli/model.ts";
import { notice } from "../../cli/output.ts";
import { describeProblem } from "../../convention/answers.ts";
import { isKeyedTrailer } from "../../convention/message/trailers.ts";
import { headerOf } from "../../convention/render.ts";
import { readRejected, retryRejectedCommand } from "../../drafts/draft.ts";
import { Failure } from "../../failure.ts";
import { readCleanup } from "../../git/cleanup.ts";
import { cutAtScissors, stripComments } from "../../git/comments.ts";
import { openRepository, type Repository } from "../../git/repository.ts";
import { type ChangeContext, readChangeContext } from "../../repository/context.ts";
import { writeAtomically } from "../../storage/files.ts";
import { printableLine } from "../../text/printable.ts";
import { findSuggestions, type Suggestions } from "../propose/suggestions.ts";

/** The file that git is about to open in the editor. Its strings hold a byte to a character, as its encoding is unknown. */
interface EditorFile {
  path: string;
  lines: string[];
  /** What starts a comment. */
  prefix: string;
  /** Which comments git will drop: all, those below the scissors line, or none. */
  drops: "all" | "below" | "none";
  /** The line before which notes go. */
  notesAt: number;
  /** Its first line is taken. A sign-off, or a template that starts with an empty line, leaves that free. */
  hasHeader: boolean;
}

function asBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** Git says that it opens no editor by naming this one. */
function usesEditor(): boolean {
  return process.env.GIT_EDITOR !== ":";
}

/** Past the lines that explain the scissors. */
function afterScissors(lines: string[], scissors: number, prefix: string): number {
  return lines.findIndex((line, index) => index > scissors && !line.startsWith(`${prefix} `));
}

async function readEditorFile(directory: string, path: string): Promise<EditorFile> {
  const text = readFileSync(path, "latin1");
  const { mode, comment } = await readCleanup(directory, text);
  const setting = asBytes(comment);
  const lines = text.split("\n");
  const above = cutAtScissors(text, setting).split("\n");
  const isAutomatic = setting.toLowerCase() === "auto";
  const prefix = isAutomatic ? (lines.findLast((line) => /^[#;@!$%^&|:]$/.test(line)) ?? "#") : setting;
  const hasStatus = above.includes(prefix);
  // Where `--cleanup` cannot be read from git's command line, git's advice shows it.
  const keeps = mode !== "strip" || above.some((line) => line.includes("' will be kept;"));
  const dropsAll = usesEditor() && !keeps && hasStatus;
  const hasScissors = usesEditor() && above.length < lines.length;
  return {
    path,
    lines,
    prefix,
    drops: dropsAll ? "all" : hasScissors ? "below" : "none",
    notesAt: dropsAll ? lines.findIndex((line) => line.startsWith(prefix)) : afterScissors(lines, above.length, prefix),
    hasHeader: lines[0]?.trim() !== "" && stripComments(text, setting).trim() !== "",
  };
}

function withNotes({ lines, prefix, drops, notesAt }: EditorFile, notes: readonly string[]): string[] {
  if (drops === "none" || notes.length === 0) return lines;
  return lines.toSpliced(notesAt, 0, ...notes.map((note) => `${prefix} ${asBytes(note)}`), prefix);
}

function withMessage({ prefix, drops }: EditorFile, lines: string[], message: string): string[] {
  // A space keeps git from dropping a line such as `#12 was wrong`.
  const isAtRisk = (line: string): boolean => usesEditor() && drops !== "below" && line.startsWith(prefix);
  const own = asBytes(message)
    .split("\n")
    .map((line) => (isAtRisk(line) ? ` ${line}` : line));
  // A kept message has its sign-off already.
  const kept = lines.filter((line) => !isKeyedTrailer(line) || !own.includes(line));
  const start = kept.findIndex((line) => line !== "");
  const rest = start < 0 ? [] : kept.slice(start);
  const joinsTrailers = own.length > 2 && isKeyedTrailer(own.at(-1) ?? "") && isKeyedTrailer(rest[0] ?? "");
  return [...own, ...(joinsTrailers ? [] : [""]), ...rest];
}

/** Puts a message on top, and notes among the comments if git will drop them. */
function fillEditorFile(file: EditorFile, message: string | undefined, notes: readonly string[]): void {
  const noted = withNotes(file, notes);
  const lines = message === undefined ? noted : withMessage(file, noted, message);
  writeAtomically(file.path, Buffer.from(lines.join("\n"), "latin1"), { isDisposable: true });
}

const SUGGESTIONS = 4;
const MOST_BREAKAGES = 5;

interface Proposed extends Partial<Suggestions> {
  repository: Repository;
  /** Why there is no proposal. */
  failure?: string;
}

/** Only the user's own config can ask for a model here. Even a fault in that config leaves the offline proposal. */
async function withModel(context: ChangeContext, offline: Suggestions): Promise<Suggestions> {
  const model = modelFor({}, context.settings);
  if (!model) return offline;
  const { modelSuggestion } = await import("../propose/model.ts");
  const written = await modelSuggestion(model, context, offline, {}).catch((error: Error) =>
    notice(`gitmit: ${error.message}`),
  );
  return written ? { ...offline, suggestions: [written, ...offline.suggestions] } : offline;
}

async function proposeFor(directory: string, reading: Promise<{ hasHeader: boolean }>): Promise<Proposed> {
  try {
    // For `git commit -a` and `git commit PATH`, GIT_INDEX_FILE names an index that holds just what is committed.
    const context = await readChangeContext(directory, { kind: "staged" }, {});
    const { repository } = context;
    const offline = findSuggestions(context, {}, SUGGESTIONS);
    const isWritten = (await reading).hasHeader || readRejected(repository) !== undefined;
    return { repository, ...(isWritten ? offline : await withModel(context, offline)) };
  } catch (error) {
    const repository = await openRepository(directory);
    if (error instanceof Failure && error.kind === "nothing-to-do") return { repository };
    const failure = `No proposal: ${(await import("../../cli/errors.ts")).describeError(error)}`;
    notice(`gitmit: ${failure}`);
    return { repository, failure };
  }
}

function listed(heading: string, items: readonly string[]): string[] {
  return items.length === 0 ? [] : [heading, ...items.map((item) => `  ${item}`)];
}

function notesOn({ suggestions, result, failure }: Proposed, message: string | undefined): string[] {
  const headers = new Set(suggestions?.map((suggestion) => headerOf(suggestion.message)));
  headers.delete(headerOf(message ?? ""));
  return [
    ...(failure?.split("\n") ?? []),
    ...listed(
      "It falls short of the convention:",
      suggestions?.find((suggestion) => suggestion.message === message)?.problems?.map(describeProblem) ?? [],
    ),
    ...listed(message === undefined ? "gitmit proposes:" : "Alternatives:", [...headers]),
    ...listed("Possibly breaking:", result?.possiblyBreaking.slice(0, MOST_BREAKAGES) ?? []),
  ];
}

export async function prepareMessage(directory: string, path: string, isTemplate: boolean): Promise<void> {
  const reading = readEditorFile(directory, path);
  const [file, proposed] = await Promise.all([reading, proposeFor(directory, reading)]);
  const { repository, suggestions } = proposed;
  const rejected = readRejected(repository);
  if (file.hasHeader && !isTemplate) return;
  const message = file.hasHeader ? undefined : (rejected ?? suggestions?.[0].message);
  const origin = rejected
    ? "This message was rejected last time."
    : `Proposed by ${suggestions?.[0].modelParts ? "the model" : "gitmit"}.`;
  const notes = [
    ...(message === undefined ? [] : [`${origin} Delete it to cancel the commit.`]),
    ...listed("A rejected message is kept:", rejected && file.hasHeader ? [retryRejectedCommand(repository)] : []),
    ...notesOn(proposed, message),
  ];
  fillEditorFile(file, message, notes.map(printableLine));
}
