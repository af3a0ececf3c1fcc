import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { hasCode } from "../failure.ts";
import { readIfPresent } from "../storage/files.ts";
import { decodeBytes } from "../text/decode.ts";
import { gitFailure } from "./failures.ts";
import { outputOf, readGit, readSettings, runGit } from "./run.ts";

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

/** Undefined where there is no work tree. One that git refuses to open is still an error. */
export function findRepository(directory: string): Promise<Repository | undefined> {
  return openRepository(directory).catch((error: unknown) => {
    if (hasCode(error, "no-repository", "no-work-tree", "no-git")) return undefined;
    throw error;
  });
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

// Starting git costs more than all the reading below, so the usual layout is read from its files. Whatever is not
// plainly that layout gives undefined, and the caller asks git.

const REDIRECTING =
  /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|CEILING|DISCOVERY|NAMESPACE|OBJECT_DIRECTORY|CONFIG(?!_NOSYSTEM)|TEST)/;
const UNUSUAL_SETTING = /\[\s*(?:include|extensions)|worktree|bare(?! = false)|repositoryformatversion(?! = 0)/i;

function textOf(path: string): string {
  return readIfPresent(path)?.toString() ?? "";
}

function isRedirected(): boolean {
  return process.platform === "win32" || Object.keys(process.env).some((name) => REDIRECTING.test(name));
}

/** The nearest folder with a `.git` folder, if it is the user's own and git would get there too. */
function findRoot(folder: string, device: number): string | undefined {
  const [here, dotGit] = [statSync(folder), lstatSync(`${folder}/.git`, { throwIfNoEntry: false })];
  if (here.dev !== device) return undefined;
  if (dotGit)
    return dotGit.isDirectory() && here.uid === process.geteuid?.() && dotGit.uid === here.uid ? folder : undefined;
  // A folder with a HEAD may be a git directory itself.
  return existsSync(`${folder}/HEAD`) || dirname(folder) === folder ? undefined : findRoot(dirname(folder), device);
}

function plainRoot(directory: string): string | undefined {
  try {
    const folder = realpathSync(directory);
    return findRoot(folder, statSync(folder).dev);
  } catch {
    return undefined;
  }
}

/** A repository with a `.git` folder, on a branch that has a file of its own. */
export function readPlainRepository(directory: string): Repository | undefined {
  const root = isRedirected() ? undefined : plainRoot(directory);
  const gitDir = `${root}/.git`;
  if (!root || existsSync(`${gitDir}/commondir`) || UNUSUAL_SETTING.test(textOf(`${gitDir}/config`))) return undefined;
  const [, branch] = /^ref: refs\/heads\/(\S+)\n$/.exec(textOf(`${gitDir}/HEAD`)) ?? [];
  const [, head] = /^([\da-f]{40})\n$/.exec(branch ? textOf(`${gitDir}/refs/heads/${branch}`) : "") ?? [];
  return head && existsSync(`${gitDir}/objects`) ? { root, gitDir, commonDir: gitDir, head, branch } : undefined;
}

/** The `user.email` of the repository's config or else of `~/.gitconfig`, where neither could say anything else. */
export function readPlainEmail({ commonDir }: Repository): string | undefined {
  const texts = [`${commonDir}/config`, `${process.env.HOME}/.gitconfig`].map(textOf);
  if (isRedirected() || texts.some((text) => /\[\s*(?:include|extensions|author)/i.test(text))) return undefined;
  const text = texts.find((each) => /email/i.test(each)) ?? "";
  if (text.match(/email/gi)?.length !== 1) return undefined;
  return /^\[user\]\n(?:[ \t]*\w.*\n)*?[ \t]*email = ([\w.+@-]+)$/m.exec(text)?.[1];
}
