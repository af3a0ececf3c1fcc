import type { Facts } from "../../analysis/facts.ts";
import { exemptByScript } from "../../config/lint-script.ts";
import { Failure } from "../../failure.ts";
import type { Repository } from "../../git/repository.ts";
import type { Verdict } from "../../lint/finding.ts";
import type { Linter, LintInput } from "../../lint/linter.ts";
import type { Batch, Case } from "./case.ts";
import type { Standard } from "./standard.ts";

export interface Court extends Standard {
  linter: Linter;
  repository: Repository | undefined;
  /** Whether a corrected message is wanted. */
  suggests: boolean;
}

export interface Judgement {
  /** In the order of the cases. */
  verdicts: Verdict[];
  /** How many changes git could not read, as in a partial clone. */
  unreadable: number;
}

/** Each takes two git processes, whose waiting overlaps with the parsing of the others. */
const CHANGES_AT_ONCE = 4;

/** Undefined for a merge, an empty commit, and a change that git cannot read, as in a partial clone. */
export async function factsOf(item: Case, { root }: Repository, onUnreadable?: () => void): Promise<Facts | undefined> {
  const source = await item.change();
  if (!source) return undefined;
  const [{ openChange }, { readFacts }] = await Promise.all([
    import("../../git/open-change.ts"),
    import("../read-facts.ts"),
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
function tryOut(linter: Linter, input: LintInput): { verdict: Verdict; wantsProposal: boolean } {
  let wantsProposal = false;
  const proposal = (): undefined => {
    wantsProposal = true;
  };
  const verdict = linter.check({ ...input, proposal });
  return { verdict, wantsProposal };
}

async function judgeOne(item: Case, { cases, base }: Batch, court: Court, judgement: Judgement): Promise<Verdict> {
  const { linter, repository, settings, suggests } = court;
  const { message, hash, author } = item;
  const input = { message, hash, author: author && `${author.name} <${author.email}>`, suggests };
  const alone = tryOut(linter, input);
  // For a suggestion alone, one diff is worth reading, and a thousand are not.
  const helps = alone.wantsProposal && cases.length === 1 && settings.config.lint?.accuracy !== false;
  if (!repository || alone.verdict.skipped || !(linter.needsFacts || helps)) return alone.verdict;
  const facts = await factsOf(item, repository, () => judgement.unreadable++);
  if (!facts) return alone.verdict;
  const { verdict, wantsProposal } = tryOut(linter, { ...input, facts });
  if (!wantsProposal) return verdict;
  const { headerProposer } = await import("./proposed-header.ts");
  const proposal = await headerProposer(item, facts, { ...repository, head: base }, settings);
  return linter.check({ ...input, facts, proposal });
}

export async function judge(batch: Batch, court: Court): Promise<Judgement> {
  const exempt = await exemptByScript(
    court.settings,
    batch.cases.map(({ message }) => message),
  );
  const judgement: Judgement = { verdicts: [], unreadable: 0 };
  const queue = batch.cases.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) {
      judgement.verdicts[index] = exempt.has(item.message)
        ? { hash: item.hash ?? "", message: item.message, passes: true, issues: [], skipped: "ignored by the config" }
        : await judgeOne(item, batch, court, judgement);
    }
  };
  await Promise.all(Array.from({ length: CHANGES_AT_ONCE }, work));
  return judgement;
}
