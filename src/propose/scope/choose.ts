import weightsPath from "../../../templates/weights/scope.bin" with { type: "file" };
import { printableLine } from "../../text/printable.ts";
import type { Evidence } from "../evidence.ts";
import { Forest } from "../model/forest.ts";
import { readWords } from "../model/weights.ts";
import { houseShape, recentHeaders } from "../style/shape.ts";
import type { TypeEstimate } from "../type/estimate.ts";
import { type Candidate, openContest } from "./candidates.ts";
import { describeCandidates } from "./features.ts";
import { configuredScope, layoutScope, type ScopeChoice } from "./layout.ts";
import { reasonFor } from "./reason.ts";
import { findUses } from "./uses.ts";

const LEAST_USES = 5;
/** A branch name that names a scope makes it seven times as likely. Not fitted: commits don't record their branch. */
const BRANCH_BONUS = 2;
/** Where this share of headers has an area, leaving it out is worse than a second-best one. */
const AREA_EXPECTED = 0.8;

function best(candidates: readonly Candidate[], scores: readonly number[]): Candidate | undefined {
  return candidates
    .map((candidate, position) => ({ candidate, score: scores[position] as number }))
    .sort((a, b) => b.score - a.score)
    .find(({ candidate: { scope } }) => printableLine(scope) === scope)?.candidate;
}

/** The scope for each type that the commit may get: from the config, else from history, else from the layout. */
export function chooseScope(
  evidence: Evidence,
  _types: readonly TypeEstimate[],
  mappings: ReadonlyMap<string, string>,
): (type: string) => ScopeChoice {
  const { overview, precedents } = evidence;
  const house = houseShape(recentHeaders(precedents)) ?? "conventional";
  const uses = findUses(precedents, house);
  const settled =
    configuredScope(overview, mappings) ?? (uses.length < LEAST_USES ? layoutScope(overview, precedents) : undefined);
  if (settled) return () => settled;

  const contest = openContest(evidence, uses);
  const { candidates, votes } = contest;
  const rowsFor = describeCandidates(contest);
  const forest = new Forest(readWords(weightsPath));
  const needsArea = house === "area" && (votes.byScope.get("")?.any ?? 0) <= (1 - AREA_EXPECTED) * votes.total.any;
  const prior = ({ key, inBranch }: Candidate): number =>
    needsArea && key === "" ? -1000 : BRANCH_BONUS * Number(inBranch);
  const choices = new Map<string | undefined, ScopeChoice>();
  return (wanted) => {
    const type = house === "area" || house === "plain" ? undefined : wanted;
    const known = choices.get(type);
    if (known) return known;
    const scores = rowsFor(type).map((row, position) => forest.score(row) + prior(candidates[position] as Candidate));
    const winner = best(candidates, scores) as Candidate;
    const choice = { scope: winner.scope, reason: reasonFor(winner, contest) };
    choices.set(type, choice);
    return choice;
  };
}
