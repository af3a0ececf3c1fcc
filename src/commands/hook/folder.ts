import { accessSync, constants, existsSync, lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { foldersUp, isInside } from "../../config/places.ts";
import { Failure } from "../../failure.ts";
import { isInWorkTree, readHooksPath } from "../../git/hooks.ts";
import type { Repository } from "../../git/repository.ts";
import { readIfPresent } from "../../storage/files.ts";

/** The folder from which git runs a repository's hooks. */
export interface HooksFolder {
  repository: Repository;
  /** Without symbolic links. It need not exist yet. */
  path: string;
  /** Other repositories may run it too. */
  isShared: boolean;
  /** It is part of a work tree, so its files may be committed. */
  isVersioned: boolean;
}

export async function openHooksFolder(repository: Repository): Promise<HooksFolder> {
  const { path: named, isGlobal } = await readHooksPath(repository);
  const nearest = foldersUp(named).find((folder) => existsSync(folder)) ?? dirname(named);
  if (!statSync(nearest).isDirectory()) {
    throw new Failure("refused", `Git runs no hooks here: ${nearest} is not a folder. Look at core.hooksPath.`);
  }
  const path = join(realpathSync(nearest), relative(nearest, named));
  const isPrivate = isInside(realpathSync(repository.commonDir), path);
  return {
    repository,
    path,
    isShared: isGlobal || !(isPrivate || isInside(repository.root, path)),
    isVersioned: !isPrivate && (await isInWorkTree(nearest)),
  };
}

/** Empty for a file that is not there. */
export function textOf(path: string): string {
  return readIfPresent(path)?.toString() ?? "";
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function shown({ repository: { root } }: HooksFolder, path: string): string {
  return isInside(root, path) ? relative(root, path) : path;
}

export function linkTarget(path: string): string | undefined {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? readlinkSync(path) : undefined;
}
