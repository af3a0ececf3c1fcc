import { chunk } from "es-toolkit";
import { type Exhibit, guidelinesOf, judgementQuestion } from "../../ai/judge.ts";
import { Failure } from "../../failure.ts";
import type { Finding, Verdict } from "../../lint/finding.ts";
import type { Batch, Case } from "../../workflow/lint/case.ts";
import { type Court, factsOf } from "../../workflow/lint/judge.ts";
import { positiveInteger } from "../arguments.ts";
import type { LintFlags } from "../lint/flags.ts";
import { notice } from "../output.ts";
import { Consultation } from "./consultation.ts";

const BATCH_SIZE = 4;

async function exhibitOf(item: Case, { repository }: Court): Promise<Exhibit> {
  return { message: item.message, facts: repository && (await factsOf(item, repository)) };
}

/** A model only ever adds to what the rules found. */
function withFindings(verdict: Verdict, found: readonly Finding[] = []): Verdict {
  const passes = verdict.passes && !found.some(({ severity }) => severity === "error");
  return { ...verdict, passes, issues: [...verdict.issues, ...found] };
}

/** When the model fails, the verdicts still hold what the rules found, and what it said until then. */
export async function judgeByModel(
  { cases }: Batch,
  offline: readonly Verdict[],
  court: Court,
  flags: LintFlags,
): Promise<{ verdicts: Verdict[]; modelFailed: boolean }> {
  const size = positiveInteger("batch-size", flags["batch-size"]) ?? BATCH_SIZE;
  const consultation = new Consultation(flags, court.settings);
  const guidelines = guidelinesOf(court.settings);
  if (guidelines.length === 0)
    notice("gitmit: warning: accuracy is off and no guideline needs a model, so none is asked.");
  const open = [...cases.entries()].filter(([at]) => guidelines.length > 0 && !offline[at]?.skipped);
  const found = new Map<number, Finding[] | undefined>();
  let modelFailed = false;
  try {
    for (const group of chunk(open, size)) {
      const exhibits = await Array.fromAsync(group, ([, item]) => exhibitOf(item, court));
      const findings = await consultation.ask((withholder) => judgementQuestion(exhibits, guidelines, withholder));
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
