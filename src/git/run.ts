import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Subprocess } from "bun";
import { Failure } from "../failure.ts";
import { decodeBytes } from "../text/decode.ts";
import { printableLine } from "../text/printable.ts";
import { gitFailure, lockedFailure } from "./failures.ts";

interface GitOptions {
  /** Git is stopped once it has written more than this. */
  maxBytes?: number;
  /** Variables to set on top of the user's. */
  env?: Record<string, string>;
  input?: Uint8Array;
}

export interface GitResult {
  /** True for exit code 0. */
  ok: boolean;
  code: number;
  stdout: Buffer;
  stderr: string;
}

const READING_ENVIRONMENT = {
  // Git's errors are recognised by their English text.
  LC_ALL: "C",
  GIT_OPTIONAL_LOCKS: "0",
  // A partial clone must not fetch what it lacks. Older gits only know the second way to say so.
  GIT_NO_LAZY_FETCH: "1",
  GIT_ALLOW_PROTOCOL: "",
  // It would override `--unified`.
  GIT_DIFF_OPTS: "",
};

/** Runs a git command that needs neither terminal nor network. The caller judges its exit code. */
export async function runGit(directory: string, args: readonly string[], options: GitOptions = {}): Promise<GitResult> {
  const child = start(directory, args, {
    env: { ...process.env, ...READING_ENVIRONMENT, ...options.env },
    stdio: [options.input ?? "ignore", "pipe", "pipe"],
    maxBuffer: options.maxBytes,
  });
  const [stdout, stderr, code] = await Promise.all([child.stdout.bytes(), child.stderr.text(), child.exited]);
  return { ok: code === 0, code, stdout: Buffer.from(stdout.buffer, stdout.byteOffset, stdout.length), stderr };
}

/** What a git command prints, without its last line ending. Throws a Failure if git does not succeed. */
export async function readGit(directory: string, args: readonly string[], options?: GitOptions): Promise<string> {
  const result = await runGit(directory, args, options);
  if (!result.ok) throw gitFailure(directory, result);
  return outputOf(result);
}

export function outputOf(result: GitResult): string {
  const text = decodeBytes(result.stdout);
  return text.endsWith("\n") ? text.slice(0, -1) : text;
}

/** Starts a git command that answers requests on its standard input, or whose output is read as it comes. */
export function startGitSession(
  directory: string,
  args: readonly string[],
  variables?: Record<string, string>,
): Subprocess<"pipe", "pipe", "ignore"> {
  const env = { ...process.env, ...READING_ENVIRONMENT, ...variables };
  return start(directory, args, { env, stdio: ["pipe", "pipe", "ignore"] });
}

/** Runs git with the user's terminal and environment. All that it prints goes to standard error. True on success. */
export async function runGitAttached(directory: string, args: readonly string[]): Promise<boolean> {
  return (await start(directory, args, { env: process.env, stdio: ["inherit", 2, "inherit"] }).exited) === 0;
}

function start<
  const In extends Bun.Spawn.Writable,
  const Out extends Bun.Spawn.Readable,
  const Err extends Bun.Spawn.Readable,
>(directory: string, args: readonly string[], options: Bun.Spawn.SpawnOptions<In, Out, Err>): Subprocess<In, Out, Err> {
  try {
    return Bun.spawn(["git", ...args], { ...options, cwd: directory });
  } catch (error) {
    throw startFailure(directory, error);
  }
}

function startFailure(directory: string, error: unknown): Failure {
  const place = printableLine(directory);
  if (!isFolder(directory)) return new Failure("cannot-start", `${place} is not a folder.`);
  if (!Bun.which("git", { PATH: process.env.PATH ?? "" })) {
    return new Failure("cannot-start", "Cannot find git. Install it, or add it to PATH.", { code: "no-git" });
  }
  return new Failure("cannot-start", `Cannot start git in ${place}: ${error instanceof Error ? error.message : error}`);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Like `runGitAttached`, for a command that needs the index: git's own words for a lock on it fill seven lines. */
export async function runGitOnIndex(directory: string, args: readonly string[]): Promise<boolean> {
  const lock = resolve(directory, `${await readGit(directory, ["rev-parse", "--git-path", "index"])}.lock`);
  if (existsSync(lock)) throw lockedFailure(lock);
  return runGitAttached(directory, args);
}

/** The git settings whose lower-case keys match a POSIX pattern, in the order that git reads them: the last wins. */
export async function readSettings(directory: string, keyPattern: string): Promise<[key: string, value: string][]> {
  const entries = outputOf(await runGit(directory, ["config", "-z", "--get-regexp", keyPattern])).split("\0");
  return entries.slice(0, -1).map((entry) => {
    const [key = "", ...value] = entry.split("\n");
    return [key, value.join("\n")];
  });
}
