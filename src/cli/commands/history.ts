import { Failure } from "../../failure.ts";
import { openRepository } from "../../git/repository.ts";
import { keywordTest } from "../../report/search/keywords.ts";
import { searcher } from "../../report/search/query.ts";
import { positiveInteger, usageFailure } from "../arguments.ts";
import type { Command, Invocation } from "../command.ts";
import { CONFIG_FLAGS } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { HISTORY_FLAGS, type Search } from "../history/flags.ts";
import { printerFor } from "../history/show.ts";
import { canPrompt } from "../output.ts";
import { refuseEmpty } from "../report/selection.ts";
import { openSource } from "../report/source.ts";

const SEARCH_NOTHING = ["format", "regex", ...Object.keys(CONFIG_FLAGS)];

async function searchFrom({ flags, operands }: Invocation<typeof HISTORY_FLAGS>): Promise<Search> {
  refuseEmpty(flags, operands);
  const isGiven = operands.length > 0 || Object.keys(flags).some((name) => !SEARCH_NOTHING.includes(name));
  if (isGiven) return { keywords: operands, flags };
  if (canPrompt()) return (await import("../history/ask.ts")).askSearch(flags);
  throw usageFailure(
    "There is no terminal to ask what to search for.\n" +
      "Give a keyword, or --author, --since, --until, --type, --scope, --breaking, --field, --range, --branch or --all.",
  );
}

function noMatch({ keywords, flags }: Search, place: string): Failure {
  const range = flags.regex ? undefined : keywords.find((keyword) => /^\S+\.\.\S+$/.test(keyword));
  const advice = range ? ` If ${range} is a range, put --range before it.` : "";
  return new Failure("nothing-to-do", `No commit ${place} matches.${advice}`);
}

async function run(invocation: Invocation<typeof HISTORY_FLAGS>): Promise<number> {
  const { directory } = invocation;
  const repository = await openRepository(directory);
  const search = await searchFrom(invocation);
  const { flags } = search;
  const limit = positiveInteger("limit", flags.limit);
  const keywords = search.keywords.map((keyword) => keywordTest(keyword, flags.regex));
  const source = await openSource({ directory, repository, flags, range: flags.range });
  const { author: authors, type: types, scope: scopes, field: fields, breaking } = flags;
  const query = { keywords, authors, types, scopes, fields, breaking };
  const match = searcher(query, source.convention, source.settings.config);
  const printer = printerFor(flags.format ?? "text", keywords);
  let found = 0;
  for await (const commit of source.commits) {
    const entry = match(commit);
    if (!entry) continue;
    found++;
    source.progress.stop();
    if (!printer.show(commit, entry) || found === limit) break;
  }
  printer.finish?.();
  if (found === 0) throw noMatch(search, source.place);
  return EXIT.done;
}

export const command: Command<typeof HISTORY_FLAGS> = {
  operands: { usage: "[KEYWORD...]", most: Number.POSITIVE_INFINITY },
  flags: HISTORY_FLAGS,
  examples: [
    "gitmit history",
    'gitmit history "rate limit" --since "2 weeks ago"',
    "gitmit history --type fix --scope api --author ada --branch",
    "gitmit history --field code-sections=css,ui --from v1.2.0",
  ],
  run,
};
