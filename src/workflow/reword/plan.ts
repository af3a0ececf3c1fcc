import { readShallowBoundary } from "../../git/log.ts";
import type { Repository } from "../../git/repository.ts";
import { generatedReason } from "../../lint/exempt.ts";
import type { Finding, Verdict } from "../../lint/finding.ts";
import { createLinter } from "../../lint/linter.ts";
import { factsOf, judge } from "../lint/judge.ts";
import type { Standard } from "../lint/standard.ts";
import { type Adviser, improve, retypingNote, waryLinter } from "./improve.ts";
import { keptMessage } from "./kept.ts";
import type { Range } from "./range.ts";

export interface Rewording {
  hash: string;
  old: string;
  message: string;
  /** It was accepted or edited in a run that did not finish. */
  kept: boolean;
  /** What the user should know before accepting it. */
  note?: string;
}

export interface Plan {
  /** Oldest first. */
  rewordings: Rewording[];
  /** The commits that fail lint, and for which there is nothing better. */
  leftAlone: Verdict[];
  /** The errors and warnings that a message has. */
  faultsOf(message: string): Finding[];
}

interface Wishes {
  all?: boolean;
  strict?: boolean;
  adviser?: Adviser;
  onCommit(): void;
}

export async function planRewording(
  repository: Repository,
  range: Range,
  standard: Standard,
  wishes: Wishes,
): Promise<Plan> {
  const linter = createLinter(standard.settings, standard.convention);
  const { verdicts } = await judge(range, { ...standard, linter, repository, suggests: false });
  const wary = waryLinter(standard, Boolean(wishes.all || wishes.strict));
  const bench = { ...standard, linter: wary, before: { ...repository, head: range.base } };
  // A copy of a commit at a shallow clone's cut would name parents that are not there.
  const cut = new Set(readShallowBoundary(repository.commonDir));
  const faultsOf = (message: string): Finding[] =>
    linter.check({ message, suggests: false }).issues.filter(({ severity }) => severity !== "info");
  const plan: Plan = { rewordings: [], leftAlone: [], faultsOf };
  for (const [index, item] of range.cases.entries()) {
    wishes.onCommit();
    const verdict = verdicts[index] as Verdict;
    const { hash, message: old } = verdict;
    if (verdict.skipped || generatedReason({}, old)) continue;
    const fails = !verdict.passes || (wishes.strict && verdict.issues.some(({ severity }) => severity === "warning"));
    const kept = keptMessage(repository, hash);
    const isWanted = kept === undefined && (fails || wishes.all) && !cut.has(hash);
    const facts = isWanted ? await factsOf(item, repository) : undefined;
    const message = isWanted ? await improve(item, facts, bench, wishes.adviser) : kept;
    const note = message && retypingNote(old, message, facts, bench);
    if (message && message !== old) plan.rewordings.push({ hash, old, message, kept: kept !== undefined, note });
    else if (fails) plan.leftAlone.push(verdict);
  }
  return plan;
}
