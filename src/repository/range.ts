import type { Facts } from "../analysis/facts.ts";
import type { ConfigFlags } from "../config/load.ts";
import { Failure } from "../failure.ts";
import { readCommits } from "../git/history/commits.ts";
import { branchNamed, changedLines, forkPoint, resolveCommit } from "../git/history/revisions.ts";
import { vettingBy } from "../lint/vetting.ts";
import type { Overrides } from "../propose/propose.ts";
import type { RangeCommit } from "../propose/squash/commits.ts";
import { proposeSquash, type Squash } from "../propose/squash/propose.ts";
import { sumOf } from "../text/lists.ts";
import { printableLine } from "../text/printable.ts";
import { type ChangeContext, readChangeContext } from "./context.ts";

interface RangeOptions extends ConfigFlags, Overrides {
  hint?: string;
  /** How many proposals are wanted at most. */
  count?: number;
}

interface RangeProposal extends Squash {
  /** The facts are the whole range's, and the history is what came before it. */
  context: ChangeContext;
}

/** So that a lock file or a fixture does not outweigh the work. */
const MOST_LINES_PER_FILE = 100;

async function readRange(root: string, range: string, { files }: Facts): Promise<RangeCommit[]> {
  const [stored, lines] = await Promise.all([
    Array.fromAsync(readCommits(root, { revisions: ["--no-merges", "--reverse", "--topo-order", range] })),
    changedLines(root, range),
  ]);
  const paths = new Set(files.flatMap(({ path, oldPath }) => [path, oldPath]));
  return stored.map(({ hash, message }) => {
    const lasting = [...(lines.get(hash) ?? [])].filter(([path]) => paths.has(path));
    return { hash, message, weight: sumOf(lasting, ([, count]) => Math.min(count, MOST_LINES_PER_FILE)) };
  });
}

/**
 * One message for the commits of `A..B`. An end that is left out is HEAD, and `A` alone means `A..HEAD`. Errors call
 * the range `label`.
 */
export async function proposeRange(
  directory: string,
  range: string,
  options: RangeOptions = {},
  label: string = range,
): Promise<RangeProposal> {
  const [start, end, ...extra] = range.split(/\.{2,3}/);
  if (range === "" || extra.length > 0) throw new Failure("cannot-start", "--range takes A..B, such as main..HEAD.");
  const from = await resolveCommit(directory, start || "HEAD", "--range");
  const to = await resolveCommit(directory, end || "HEAD", "--range");
  const base = await forkPoint(directory, from, to, label);
  if (base === to) throw new Failure("nothing-to-do", `There are no commits in ${printableLine(label)}.`);
  const [context, branch] = await Promise.all([
    readChangeContext(directory, { kind: "commits", from: base, to }, options),
    branchNamed(directory, end || "HEAD"),
  ]);
  if (context.facts.files.length === 0) {
    throw new Failure("nothing-to-do", `Together, the commits in ${printableLine(label)} change nothing.`);
  }
  const commits = await readRange(context.repository.root, `${from}..${to}`, context.facts);
  const { hint, count = 1, type, scope, body, breaking } = options;
  const request = { ...context, branch, hint, count, overrides: { type, scope, body, breaking } };
  return { context, ...proposeSquash(request, commits, vettingBy(context.settings)) };
}
