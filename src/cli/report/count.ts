import { exemptByScript } from "../../config/lint-script.ts";
import { Failure } from "../../failure.ts";
import type { StoredCommit } from "../../git/commits.ts";
import { createLinter } from "../../lint/linter.ts";
import { entryReader } from "../../report/entry.ts";
import { Tally } from "../../report/statistics/statistics.ts";
import { notice } from "../output.ts";
import type { Source } from "./source.ts";

/** A config's script is started once for each batch. */
const BATCH = 2000;
const IGNORED = { skipped: "ignored by the config", passes: true, issues: [] };

/** Rules that cannot all be read would give a false share, but the other figures still hold. */
async function canLint({ settings }: Source): Promise<boolean> {
  try {
    await exemptByScript(settings, []);
    return true;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    notice("gitmit: warning: the lint rules cannot all be read, so no message is checked. gitmit lint says why.");
    return false;
  }
}

export async function countCommits(source: Source, most: number): Promise<Tally> {
  const { settings, convention } = source;
  const tally = new Tally(most);
  const read = entryReader(convention, settings.config);
  const linter = (await canLint(source)) ? createLinter(settings, convention) : undefined;
  const lint = async (batch: readonly StoredCommit[]): Promise<void> => {
    if (!linter) return;
    const messages = batch.map(({ message }) => message);
    const ignored = await exemptByScript(settings, messages);
    for (const { message, hash, authorName, authorEmail } of batch) {
      const input = { message, hash, author: `${authorName} <${authorEmail}>`, suggests: false };
      tally.addVerdict(ignored.has(message) ? IGNORED : linter.check(input));
    }
  };
  const waiting: StoredCommit[] = [];
  for await (const commit of source.commits) {
    tally.add(commit, read(commit.message));
    if (waiting.push(commit) === BATCH) await lint(waiting.splice(0));
  }
  await lint(waiting);
  return tally;
}
