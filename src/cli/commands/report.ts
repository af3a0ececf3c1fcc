import { Failure } from "../../failure.ts";
import { openRepository } from "../../git/repository.ts";
import { statisticsMarkdown } from "../../report/statistics/markdown.ts";
import { statisticsText } from "../../report/statistics/text.ts";
import { positiveInteger } from "../arguments.ts";
import type { Command, Flags, Invocation } from "../command.ts";
import { CONFIG_FLAGS } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { print, printData } from "../output.ts";
import { countCommits } from "../report/count.ts";
import { refuseEmpty, SELECTION_FLAGS } from "../report/selection.ts";
import { openSource } from "../report/source.ts";
import { outputWidth } from "../report/width.ts";

const USUAL_TOP = 10;

const FLAGS = {
  ...SELECTION_FLAGS,
  by: { value: "UNIT", choices: ["day", "week", "month", "year"], help: "The step of the activity chart" },
  top: { value: "N", help: `The length of each list (default: ${USUAL_TOP}; in data, all)` },
  format: { value: "FORMAT", choices: ["text", "markdown", "json", "yaml"], help: "Print charts, tables or data" },
  ...CONFIG_FLAGS,
} as const satisfies Flags;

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
  examples: [
    "gitmit report",
    "gitmit report v1.2.0..HEAD --format markdown",
    'gitmit report --period "last month" --by week',
    "gitmit stats --since 2026-01 --path packages/api --top 5",
  ],
  run,
};
