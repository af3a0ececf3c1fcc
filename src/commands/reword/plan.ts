import type { Facts } from "../../analysis/facts.ts";
import type { Config } from "../../config/config.ts";
import { headerOf } from "../../convention/render.ts";
import { keptMessage } from "../../drafts/rewordings.ts";
import { Failure } from "../../failure.ts";
import { findMainBranch } from "../../git/branches.ts";
import { readCommits, type StoredCommit } from "../../git/history/commits.ts";
import { readShallowBoundary } from "../../git/history/log.ts";
import type { Repository } from "../../git/repository.ts";
import { isBetter } from "../../lint/check.ts";
import { generatedReason } from "../../lint/exempt.ts";
import type { Finding, Verdict } from "../../lint/finding.ts";
import { createLinter, type Linter } from "../../lint/linter.ts";
import { answersIn, fieldMeaning } from "../../lint/parts.ts";
import { factsOf, type LintBatch, type LintTarget, lintBatch } from "../../linting/batch.ts";
import { headerProposer } from "../../linting/proposed-header.ts";
import { readStoredCommits } from "../../linting/stored-commits.ts";
import type { EffectiveConvention } from "../../repository/convention.ts";
import { printableLine } from "../../text/printable.ts";

export interface Range extends LintBatch {
  /** The current commit, when the range was read. */
  tip: string;
  /** The range and all that may follow it up to the tip, parents first. */
  upToTip: StoredCommit[];
}

const HOW_TO_NAME = "Name a range, such as HEAD~3..HEAD, or take the whole branch with --root.";

async function aheadOfMain(root: string): Promise<string> {
  const main = await findMainBranch(root);
  if (!main) throw new Failure("cannot-start", "There is no main branch to compare with.", { hints: [HOW_TO_NAME] });
  return `${main}..HEAD`;
}

/** `named` is a range or one commit, which `withAncestors` extends to the first commit. */
export async function readRange(
  repository: Repository,
  named: string | undefined,
  withAncestors: boolean,
): Promise<Range> {
  const { root, head: tip } = repository;
  if (!tip) throw new Failure("nothing-to-do", "There are no commits yet.");
  const revision = named ?? (withAncestors ? "HEAD" : await aheadOfMain(root));
  const shown = printableLine(revision.replace(/^refs\/(?:heads|remotes)\//, ""));
  const selection = { revisions: [revision], withAncestors };
  const batch = await readStoredCommits(repository, selection);
  if (batch.targets.length === 0)
    throw new Failure("nothing-to-do", `There are no commits in ${shown}.`, { hints: [HOW_TO_NAME] });

  const inside = await Array.fromAsync(readCommits(root, selection));
  const hashes = new Set(inside.map(({ hash }) => hash));
  const below = new Set(inside.flatMap(({ parents }) => parents).filter((parent) => !hashes.has(parent)));
  const revisions = ["--topo-order", "--reverse", tip, "--not", ...below];
  const upToTip = await Array.fromAsync(readCommits(root, { revisions, withAncestors: true }));
  const byHash = new Map(batch.targets.map((item) => [item.hash, item]));
  const targets = upToTip.flatMap(({ hash }) => byHash.get(hash) ?? []);
  if (targets.length < batch.targets.length) {
    throw new Failure(
      "cannot-start",
      `${shown} has commits that are not on the current branch. Switch to theirs first.`,
    );
  }
  return { targets, base: batch.base, tip, upToTip };
}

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

interface PlanOptions {
  all?: boolean;
  strict?: boolean;
  askModel?: AskModel;
  onCommit(): void;
}

export async function planRewording(
  repository: Repository,
  range: Range,
  effective: EffectiveConvention,
  options: PlanOptions,
): Promise<Plan> {
  const linter = createLinter(effective.settings, effective.convention);
  const { verdicts } = await lintBatch(range, { ...effective, linter, repository, suggests: false });
  const stricter = stricterLinter(effective, Boolean(options.all || options.strict));
  const context = { ...effective, linter: stricter, before: { ...repository, head: range.base } };
  // A copy of a commit at a shallow clone's cut would name parents that are not there.
  const cut = new Set(readShallowBoundary(repository.commonDir));
  const faultsOf = (message: string): Finding[] =>
    linter.check({ message, suggests: false }).issues.filter(({ severity }) => severity !== "info");
  const plan: Plan = { rewordings: [], leftAlone: [], faultsOf };
  for (const [index, item] of range.targets.entries()) {
    options.onCommit();
    const verdict = verdicts[index] as Verdict;
    const { hash, message: old } = verdict;
    if (verdict.skipped || generatedReason({}, old)) continue;
    const fails = !verdict.passes || (options.strict && verdict.issues.some(({ severity }) => severity === "warning"));
    const kept = keptMessage(repository, hash);
    const isWanted = kept === undefined && (fails || options.all) && !cut.has(hash);
    const facts = isWanted ? await factsOf(item, repository) : undefined;
    const message = isWanted ? await improve(item, facts, context, options.askModel) : kept;
    const note = message && retypingNote(old, message, facts, context);
    if (message && message !== old) plan.rewordings.push({ hash, old, message, kept: kept !== undefined, note });
    else if (fails) plan.leftAlone.push(verdict);
  }
  return plan;
}

interface RewordContext extends EffectiveConvention {
  /** The repository as it was before the range. */
  before: Repository;
  linter: Linter;
}

/** Asks a model for a header, after the offline one is made. */
export type AskModel = (facts: Facts, original: string, offline: string) => Promise<string | undefined>;

const TYPE_RULE = "type-matches-change";

/**
 * Unless the config says otherwise it minds vague subjects, so that `chore: wip` never counts as a cure. A mere warning
 * costs an author their type only when warnings are to be mended.
 */
function stricterLinter({ settings: { config }, convention }: EffectiveConvention, mendsWarnings: boolean): Linter {
  const rules: Config["rules"] = { "subject-vague": { severity: "warning" }, ...config.rules };
  if (!mendsWarnings && rules[TYPE_RULE]?.severity !== "error") rules[TYPE_RULE] = { severity: "off" };
  return createLinter({ config: { ...config, rules } }, convention);
}

function lintsBetter(candidate: Verdict, original: Verdict): boolean {
  return !candidate.skipped && isBetter(candidate.issues, original.issues);
}

/** The message under a better header, if there is one. Everything below its first line stays. */
async function improve(
  item: LintTarget,
  facts: Facts | undefined,
  context: RewordContext,
  askModel?: AskModel,
): Promise<string | undefined> {
  const body = item.message.slice(headerOf(item.message).length);
  const check = (message: string): Verdict => context.linter.check({ message, facts, suggests: false });
  const checked = (candidate: string | undefined): Verdict[] => (candidate ? [check(headerOf(candidate) + body)] : []);
  const original = check(item.message);
  const proposal = facts && (await headerProposer(item, facts, context.before, context.settings));
  const [mended] = checked(context.linter.check({ message: item.message, facts, proposal }).suggestion?.message);
  const offline = mended && lintsBetter(mended, original) ? mended : original;
  const [fromModel] = checked(facts && (await askModel?.(facts, item.message, offline.message)));
  const isSound =
    fromModel && !fromModel.skipped && (fromModel.issues.length === 0 || lintsBetter(fromModel, original));
  const { message } = isSound && !lintsBetter(offline, fromModel) ? fromModel : offline;
  return message === item.message ? undefined : message;
}

/** Says that the author's type is replaced, and why, if the diff is the reason. */
function retypingNote(
  old: string,
  message: string,
  facts: Facts | undefined,
  context: RewordContext,
): string | undefined {
  const name = fieldMeaning(context.convention, "type")?.name ?? "";
  const [from, to] = [old, message].map((text) => answersIn(context.convention, headerOf(text))?.get(name));
  if (!from || !to || String(from).toLowerCase() === String(to).toLowerCase()) return undefined;
  const { issues } = context.linter.check({ message: old, facts, suggests: false });
  const reason = issues.find(({ rule }) => rule === TYPE_RULE)?.explanation ?? "";
  return `The type changes from "${from}" to "${to}". ${reason}`.trimEnd();
}
