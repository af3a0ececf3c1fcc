import type { Facts } from "../analysis/facts.ts";
import { exemptByScript } from "../config/load.ts";
import { Failure } from "../failure.ts";
import type { ChangeSource } from "../git/change.ts";
import type { Repository } from "../git/repository.ts";
import type { Verdict } from "../lint/finding.ts";
import type { Linter, LintInput } from "../lint/linter.ts";
import type { Propose } from "../lint/rule.ts";
import type { EffectiveConvention } from "../repository/convention.ts";

/** One message to check. */
export interface LintTarget {
  message: string;
  /** Of a stored commit, as are its author's name and address. */
  hash?: string;
  author?: { name: string; email: string };
  /** The change that the message describes. Undefined when that cannot be known for sure. */
  change(): Promise<ChangeSource | undefined>;
}

export interface LintBatch {
  targets: LintTarget[];
  /** The newest commit that may teach the house style. */
  base: string | undefined;
}

export interface LintContext extends EffectiveConvention {
  linter: Linter;
  repository: Repository | undefined;
  /** Whether a corrected message is wanted. */
  suggests: boolean;
}

interface BatchResult {
  /** In the order of the targets. */
  verdicts: Verdict[];
  /** How many changes git could not read, as in a partial clone. */
  unreadable: number;
}

/** Each takes two git processes, whose waiting overlaps with the parsing of the others. */
const CHANGES_AT_ONCE = 4;

/** Undefined for a merge, an empty commit, and a change that git cannot read, as in a partial clone. */
export async function factsOf(
  item: LintTarget,
  { root }: Repository,
  onUnreadable?: () => void,
): Promise<Facts | undefined> {
  const source = await item.change();
  if (!source) return undefined;
  const [{ openChange }, { readFacts }] = await Promise.all([
    import("../git/diff/open.ts"),
    import("../repository/facts.ts"),
  ]);
  try {
    const facts = await readFacts(openChange(root, source));
    return facts.files.length > 0 ? facts : undefined;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    onUnreadable?.();
    return undefined;
  }
}

/** A verdict, and whether a proposal could improve its suggestion: the proposer loads only then. */
function tryOut(linter: Linter, input: LintInput): { verdict: Verdict; wantsProposal: boolean; wantsWords: boolean } {
  let [wantsProposal, wantsWords] = [false, false];
  const proposal: Propose = (source) => {
    wantsProposal = true;
    wantsWords ||= source === "diff";
    return undefined;
  };
  const verdict = linter.check({ ...input, proposal });
  return { verdict, wantsProposal, wantsWords };
}

async function lintOne(
  item: LintTarget,
  { targets, base }: LintBatch,
  context: LintContext,
  result: BatchResult,
): Promise<Verdict> {
  const { linter, repository, settings, suggests } = context;
  const { message, hash, author } = item;
  const input = { message, hash, author: author && `${author.name} <${author.email}>`, suggests };
  const alone = tryOut(linter, input);
  // For a better type alone, one diff is worth reading, and a thousand are not.
  const isWorthIt = alone.wantsWords || (alone.wantsProposal && targets.length === 1);
  const helps = isWorthIt && settings.config.lint?.accuracy !== false;
  if (!repository || alone.verdict.skipped || !(linter.needsFacts || helps)) return alone.verdict;
  const facts = await factsOf(item, repository, () => result.unreadable++);
  if (!facts) return alone.verdict;
  const { verdict, wantsProposal } = tryOut(linter, { ...input, facts });
  if (!wantsProposal) return verdict;
  const { headerProposer } = await import("./proposed-header.ts");
  const proposal = await headerProposer(item, facts, { ...repository, head: base }, settings);
  return linter.check({ ...input, facts, proposal });
}

export async function lintBatch(batch: LintBatch, context: LintContext): Promise<BatchResult> {
  const exempt = await exemptByScript(
    context.settings,
    batch.targets.map(({ message }) => message),
  );
  const result: BatchResult = { verdicts: [], unreadable: 0 };
  const queue = batch.targets.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) {
      result.verdicts[index] = exempt.has(item.message)
        ? { hash: item.hash ?? "", message: item.message, passes: true, issues: [], skipped: "ignored by the config" }
        : await lintOne(item, batch, context, result);
    }
  };
  await Promise.all(Array.from({ length: CHANGES_AT_ONCE }, work));
  return result;
}
