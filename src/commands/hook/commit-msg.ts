import { EXIT } from "../../cli/command.ts";
import { describeError, describeUnsaved } from "../../cli/errors.ts";
import { notice } from "../../cli/output.ts";
import { clearRejected, isOwnCommit, keepRejected, retryRejectedCommand } from "../../drafts/draft.ts";
import { isEmptyMessage } from "../../git/cleanup.ts";
import { openRepository } from "../../git/repository.ts";
import { readMessageFile } from "../lint/message-file.ts";
import { runLint } from "../lint/run.ts";

/** Lints the message of a commit under way, and keeps it if it fails, or if lint itself does. */
export async function checkMessage(directory: string, path: string): Promise<number> {
  const { message } = await readMessageFile(directory, path);
  if (isEmptyMessage(message)) return EXIT.done;
  const [repository, code] = await Promise.all([
    openRepository(directory),
    runLint(directory, { kind: "file", path }).catch((error: unknown) => {
      notice(`gitmit: ${describeError(error)}`);
      return EXIT["cannot-start"];
    }),
  ]);
  if (code === EXIT.done) {
    clearRejected(repository);
    return code;
  }
  if (!keepRejected(repository, message)) notice(describeUnsaved().join("\n"));
  else if (!isOwnCommit(repository, message)) {
    notice(
      `The message is kept. A plain git commit offers it again, and so does:\n  ${retryRejectedCommand(repository)}`,
    );
  }
  return code;
}
