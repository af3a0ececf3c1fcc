import { chunk } from "es-toolkit";
import { guidelinesOf, type ReviewedCommit, reviewQuestion } from "../../ai/review.ts";
import { positiveInteger } from "../../cli/arguments.ts";
import { ModelSession } from "../../cli/model-session.ts";
import { notice } from "../../cli/output.ts";
import { Failure } from "../../failure.ts";
import type { Finding, Verdict } from "../../lint/finding.ts";
import { factsOf, type LintBatch, type LintContext, type LintTarget } from "../../linting/batch.ts";
import type { LintFlags } from "./command.ts";

const BATCH_SIZE = 4;

async function reviewedCommit(item: LintTarget, { repository }: LintContext): Promise<ReviewedCommit> {
  return { message: item.message, facts: repository && (await factsOf(item, repository)) };
}

/** A model only ever adds to what the rules found. */
function withFindings(verdict: Verdict, found: readonly Finding[] = []): Verdict {
  const passes = verdict.passes && !found.some(({ severity }) => severity === "error");
  return { ...verdict, passes, issues: [...verdict.issues, ...found] };
}

/** When the model fails, the verdicts still hold what the rules found, and what it said until then. */
export async function reviewWithModel(
  { targets }: LintBatch,
  offline: readonly Verdict[],
  context: LintContext,
  flags: LintFlags,
): Promise<{ verdicts: Verdict[]; modelFailed: boolean }> {
  const size = positiveInteger("batch-size", flags["batch-size"]) ?? BATCH_SIZE;
  const session = new ModelSession(flags, context.settings);
  const guidelines = guidelinesOf(context.settings);
  if (guidelines.length === 0)
    notice("gitmit: warning: accuracy is off and no guideline needs a model, so none is asked.");
  const open = [...targets.entries()].filter(([at]) => guidelines.length > 0 && !offline[at]?.skipped);
  const found = new Map<number, Finding[] | undefined>();
  let modelFailed = false;
  try {
    for (const group of chunk(open, size)) {
      const reviewed = await Array.fromAsync(group, ([, item]) => reviewedCommit(item, context));
      const findings = await session.ask((redactor) => reviewQuestion(reviewed, guidelines, redactor));
      for (const [position, [at]] of group.entries()) found.set(at, findings?.[position]);
    }
  } catch (error) {
    if (!(error instanceof Failure) || error.kind !== "model-failed") throw error;
    notice(
      `gitmit: ${error.message}\nOnly the offline rules checked ${open.length - found.size} of ${open.length} messages.`,
    );
    modelFailed = true;
  }
  return { verdicts: offline.map((verdict, at) => withFindings(verdict, found.get(at))), modelFailed };
}
