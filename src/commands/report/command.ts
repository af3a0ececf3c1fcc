import { positiveInteger } from "../../cli/arguments.ts";
import { type Command, EXIT, type Flags, type Invocation } from "../../cli/command.ts";
import { openSource, refuseEmpty, SELECTION_FLAGS, type Source } from "../../cli/commit-selection.ts";
import { CONFIG_FLAGS } from "../../cli/flags.ts";
import { notice, outputWidth, print, printData } from "../../cli/output.ts";
import { exemptByScript } from "../../config/load.ts";
import { Failure } from "../../failure.ts";
import type { StoredCommit } from "../../git/history/commits.ts";
import { openRepository } from "../../git/repository.ts";
import { createLinter } from "../../lint/linter.ts";
import { entryReader } from "../../report/entry.ts";
import { statisticsMarkdown, statisticsText } from "./charts.ts";
import { Tally } from "./statistics.ts";

const USUAL_TOP = 10;

const FLAGS = {
  ...SELECTION_FLAGS,
  by: { value: "UNIT", choices: ["day", "week", "month", "year"], help: "The step of the activity chart" },
  top: { value: "N", help: `The length of each list (default: ${USUAL_TOP}; in data, all)` },
  format: { value: "FORMAT", choices: ["text", "markdown", "json", "yaml"], help: "Print charts, tables or data" },
  ...CONFIG_FLAGS,
} as const satisfies Flags;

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

async function countCommits(source: Source, most: number): Promise<Tally> {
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

async function run({ directory, flags, operands }: Invocation<typeof FLAGS>): Promise<number> {
  refuseEmpty(flags, operands);
  const { format = "text" } = flags;
  const isData = format === "json" || format === "yaml";
  const most = positiveInteger("top", flags.top) ?? (isData ? Number.POSITIVE_INFINITY : USUAL_TOP);
  const source = await openSource({
    directory,
    repository: await openRepository(directory),
    flags,
    range: operands[0],
  });
  const tally = await countCommits(source, most);
  if (tally.commits === 0) throw new Failure("nothing-to-do", `There are no commits ${source.place}.`);
  const statistics = tally.finish(source.window, Date.now(), flags.by);
  if (isData) printData(statistics, format);
  else print(format === "text" ? statisticsText(statistics, outputWidth()) : statisticsMarkdown(statistics));
  return EXIT.done;
}

export const command: Command<typeof FLAGS> = {
  operands: { usage: "[RANGE]", most: 1 },
  flags: FLAGS,
  groups: {
    "Which commits": Object.keys(SELECTION_FLAGS),
    Output: ["by", "top", "format"],
  },
  examples: [
    "gitmit report",
    "gitmit report v1.2.0..HEAD --format markdown",
    'gitmit report --period "last month" --by week',
    "gitmit stats --since 2026-01 --path packages/api --top 5",
  ],
  run,
};
