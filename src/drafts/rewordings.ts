import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Repository } from "../git/repository.ts";
import { readIfPresent } from "../storage/files.ts";
import { writeMessage } from "../storage/messages.ts";

/** A plain message file for each commit, which holds what was accepted or edited until the branch has moved. */
export function keptFolder({ gitDir }: Repository): string {
  return join(gitDir, "gitmit", "reword");
}

export function keptMessage(repository: Repository, hash: string): string | undefined {
  return (
    readIfPresent(join(keptFolder(repository), hash))
      ?.toString()
      .trimEnd() || undefined
  );
}

export function keepMessage(repository: Repository, hash: string, message: string): void {
  writeMessage(join(keptFolder(repository), hash), message);
}

export function forgetMessage(repository: Repository, hash: string): void {
  rmSync(join(keptFolder(repository), hash), { force: true });
}
