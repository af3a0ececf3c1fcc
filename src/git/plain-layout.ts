import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { readIfPresent } from "../storage/read-if-present.ts";
import type { Repository } from "./repository.ts";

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
