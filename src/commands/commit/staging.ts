import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, join, relative, resolve } from "node:path";
import { usageFailure } from "../../cli/arguments.ts";
import { notice } from "../../cli/output.ts";
import { counted } from "../../english/words.ts";
import type { Repository } from "../../git/repository.ts";
import { asIfStaged, listUnstaged, type Paths } from "../../git/write/stage.ts";
import { type ChangeContext, readChangeContext } from "../../repository/context.ts";
import { printableLine } from "../../text/printable.ts";
import type { CommitFlags } from "./flags.ts";

const MOST_FILES_SHOWN = 10;
const EVERYTHING = ["."];

/** The change as it will be committed. Nothing is staged until then, so a cancel leaves the index alone. */
export interface Change {
  context: ChangeContext;
  toStage: Paths;
}

function namedPaths({ root }: Repository, directory: string, lists: readonly string[]): string[] {
  const base = realpathSync(directory);
  const names = lists.flatMap((list) =>
    existsSync(join(base, list)) ? [list] : list.split(",").map((name) => name.trim()),
  );
  const paths = names.filter(Boolean).map((name) => relative(root, resolve(base, name)) || ".");
  const outside = paths.find((path) => path === ".." || path.startsWith("../") || isAbsolute(path));
  if (outside) throw usageFailure(`--files: ${printableLine(resolve(root, outside))} is outside the repository.`);
  if (paths.length === 0) throw usageFailure("--files names no file.");
  return paths;
}

async function pickFiles(repository: Repository): Promise<Paths> {
  const files = await listUnstaged(repository);
  if (files.length === 0) return [];
  const { chooseMany } = await import("../../prompt/choose-many.ts");
  const choices = files.map(({ path, status }) => ({ value: path, label: path, description: status }));
  return chooseMany("Nothing is staged. Which files?", choices, { required: true });
}

async function pathsToStage(
  context: ChangeContext,
  directory: string,
  flags: CommitFlags,
  offersFiles: boolean,
): Promise<Paths> {
  const { repository, settings, facts } = context;
  if (flags.files) return namedPaths(repository, directory, flags.files);
  if (flags["auto-add"] ?? (settings.config.commit?.autoAdd && !flags.all)) return EVERYTHING;
  return offersFiles && facts.files.length === 0 ? pickFiles(repository) : [];
}

export function readStaged(directory: string, flags: CommitFlags): Promise<ChangeContext> {
  return readChangeContext(directory, { kind: flags.all ? "all" : "staged" }, flags);
}

export async function widenChange(
  staged: ChangeContext,
  directory: string,
  flags: CommitFlags,
  offersFiles: boolean,
): Promise<Change> {
  const toStage = await pathsToStage(staged, directory, flags, offersFiles);
  if (toStage.length === 0) return { context: staged, toStage };
  return { context: await asIfStaged(staged.repository, toStage, () => readStaged(directory, flags)), toStage };
}

export function showFiles({ facts: { files }, repository }: ChangeContext): void {
  if (files.length === 0) return;
  const rows = files
    .slice(0, MOST_FILES_SHOWN)
    .map(
      ({ status, oldPath, path }) => `${status.padEnd(8)} ${printableLine(oldPath ? `${oldPath} -> ${path}` : path)}`,
    );
  if (files.length > rows.length) rows.push(`and ${files.length - rows.length} more`);
  const place = repository.branch ? ` on ${repository.branch}` : "";
  notice(`${counted(files.length, "file")} to commit${place}:\n  ${rows.join("\n  ")}\n`);
}
