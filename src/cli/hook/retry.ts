import type { Repository } from "../../git/repository.ts";
import { shellWord } from "../../text/quoting.ts";
import { rejectedPath } from "../../workflow/hooks/rejected.ts";

/** The path is absolute, as a hook is not run where the user typed the command. */
export function retryCommand(repository: Repository): string {
  return `git commit -e -F ${shellWord(rejectedPath(repository))}`;
}
