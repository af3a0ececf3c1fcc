import { Failure } from "../failure.ts";
import type { Repository } from "./repository.ts";
import { readGit } from "./run.ts";

/** The message of the commit that `--amend` would replace. */
export async function lastMessage({ root, head }: Repository): Promise<string> {
  if (!head) throw new Failure("nothing-to-do", "There is no commit to amend yet.");
  const args = ["rev-list", "--max-count=1", "--encoding=UTF-8", "--format=%B", head, "--"];
  const output = await readGit(root, args);
  return output.slice(output.indexOf("\n") + 1).trimEnd();
}
