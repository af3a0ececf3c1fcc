import { basename } from "node:path";
import { isSignOff } from "../convention/message/trailers.ts";
import { readIfPresent } from "../storage/files.ts";
import { cutAtScissors, stripComments } from "./comments.ts";
import { readSettings } from "./run.ts";

/** What git will do to a message file before it stores it. */
export interface Cleanup {
  mode: "strip" | "whitespace" | "verbatim";
  /** A prefix, or `auto`. */
  comment: string;
}

/** For text that holds no comments of git's. */
export const WHITESPACE_ONLY: Cleanup = { mode: "whitespace", comment: "#" };

/** One tidy line, which every mode leaves as it is. */
const PLAIN_LINE = /^\w.*\S\n?$/;

export async function readCleanup(directory: string, text: string): Promise<Cleanup> {
  if (PLAIN_LINE.test(text)) return WHITESPACE_ONLY;
  // Without git, its defaults apply.
  const settings = await readSettings(directory, "^(core\\.comment(char|string)|commit\\.cleanup)$").catch(() => []);
  const last = (start: string): string | undefined => settings.findLast(([key]) => key.startsWith(start))?.[1];
  const comment = last("core.") || "#";
  const mode = givenMode() ?? last("commit.") ?? "default";
  if (mode === "strip" || mode === "verbatim") return { mode, comment };
  return { mode: mode === "default" && wasEdited(text, comment) ? "strip" : "whitespace", comment };
}

function givenMode(): string | undefined {
  return /\0--cleanup[=\0](\w+)\0/.exec(callingGitArguments()?.join("\0") ?? "")?.[1];
}

/** Git sets `GIT_EDITOR=:` when it opens no editor. A user can too, but then git's template is there, bare `#` and all. */
function wasEdited(text: string, comment: string): boolean {
  if (process.env.GIT_EDITOR !== ":") return true;
  return comment.toLowerCase() === "auto" || text.includes(`\n${comment}\n`);
}

/** The lines of a file that git takes for the message, as they stand. */
export function messageLines(text: string, { mode, comment }: Cleanup): string[] {
  return (mode === "strip" ? stripComments : cutAtScissors)(text, comment).split("\n");
}

/** The message that git would store, without its last line ending. */
export function cleanUp(text: string, cleanup: Cleanup): string {
  const lines = messageLines(text, cleanup);
  if (cleanup.mode === "verbatim") return lines.slice(0, lines.findLastIndex((line) => line !== "") + 1).join("\n");
  const trimmed = lines.map((line) => line.trimEnd());
  const spaced = trimmed.filter((line, index) => line !== "" || Boolean(trimmed[index - 1]));
  return spaced.join("\n").trimEnd();
}

/** Git aborts a commit whose message has nothing but sign-offs. */
export function isEmptyMessage(message: string): boolean {
  return message.split("\n").every((line) => line.trim() === "" || isSignOff(line));
}

/** A hook manager and its shells may stand between git and gitmit. */
const MOST_STEPS = 10;

/** The arguments of the git command whose commit hook runs gitmit. Undefined outside a hook, and without `/proc`. */
export function callingGitArguments(): string[] | undefined {
  if (!process.env.GIT_INDEX_FILE) return undefined;
  let id: string | undefined = String(process.ppid);
  for (let step = 0; id && step < MOST_STEPS; step++) {
    const [program = "", ...args] = readIfPresent(`/proc/${id}/cmdline`)?.toString().split("\0") ?? [];
    if (basename(program) === "git") return args;
    id = /^PPid:\s+(\d+)/m.exec(readIfPresent(`/proc/${id}/status`)?.toString() ?? "")?.[1];
  }
  return undefined;
}
