import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { readIfPresent } from "../storage/read-if-present.ts";
import { decodeBytes } from "../text/decode.ts";
import { gitFailure } from "./failures.ts";
import { readPlainEmail, readPlainRepository } from "./plain-layout.ts";
import { outputOf, readGit, runGit } from "./run.ts";
import { readSettings } from "./settings.ts";

export { type PreparedMessage, preparedMessage } from "./prepared-message.ts";

/** All paths are absolute. */
export interface Repository {
  /** The top folder of the work tree. */
  root: string;
  /** This work tree's own git directory. */
  gitDir: string;
  /** The git directory that all work trees share. */
  commonDir: string;
  /** The current commit. A new repository or an orphan branch has none. */
  head: string | undefined;
  /** The current branch, or the one being rebased. */
  branch: string | undefined;
}

const PLACES = ["--show-toplevel", "--absolute-git-dir", "--git-common-dir"];
const BRANCHES = "refs/heads/";

export async function openRepository(directory: string): Promise<Repository> {
  return readPlainRepository(directory) ?? askForRepository(directory);
}

async function askForRepository(directory: string): Promise<Repository> {
  const result = await runGit(directory, ["rev-parse", ...PLACES, "--verify", "--quiet", "HEAD"]);
  // Exit code 1 only says that there is no commit yet.
  if (result.code > 1) throw gitFailure(directory, result);
  const lines = outputOf(result).split("\n");
  const head = result.ok ? lines.pop() : undefined;
  // More lines than places: a folder has a line feed in its name.
  const [root = "", gitDir = "", commonDir = ""] =
    lines.length === PLACES.length
      ? lines
      : await Promise.all(PLACES.map((place) => readGit(directory, ["rev-parse", place])));
  const branch = await readBranch(directory, gitDir);
  return { root, gitDir, commonDir: resolve(realpathSync(directory), commonDir), head, branch };
}

async function readBranch(directory: string, gitDir: string): Promise<string | undefined> {
  const ref =
    (await readHeadRef(directory, gitDir)) ||
    readLine(`${gitDir}/rebase-merge/head-name`) ||
    readLine(`${gitDir}/rebase-apply/head-name`);
  return ref.startsWith(BRANCHES) ? ref.slice(BRANCHES.length) : undefined;
}

/** Empty when HEAD is detached. */
async function readHeadRef(directory: string, gitDir: string): Promise<string> {
  const line = readLine(`${gitDir}/HEAD`);
  // With reftable storage the file holds a placeholder, and only git can tell.
  if (line.endsWith("/.invalid")) return outputOf(await runGit(directory, ["symbolic-ref", "--quiet", "HEAD"]));
  return line.startsWith("ref: ") ? line.slice("ref: ".length) : "";
}

function readLine(path: string): string {
  const bytes = readIfPresent(path);
  return bytes ? decodeBytes(bytes).trim() : "";
}

/** The address that the next commit will carry, in lower case, if one is set. Never fails. */
export async function authorEmail(repository: Repository): Promise<string | undefined> {
  // Not `git var`: without a configured address, it looks this machine's name up on the network.
  const email =
    process.env.GIT_AUTHOR_EMAIL ||
    readPlainEmail(repository) ||
    (await configuredEmail(repository.root)) ||
    process.env.EMAIL;
  return email?.trim().toLowerCase() || undefined;
}

async function configuredEmail(directory: string): Promise<string | undefined> {
  const settings = new Map(await readSettings(directory, "^(author|user)\\.email$").catch(() => []));
  return settings.get("author.email") || settings.get("user.email");
}
