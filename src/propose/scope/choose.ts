import weightsPath from "../../../templates/weights/scope.bin" with { type: "file" };
import type { HeaderShape } from "../../history/header.ts";
import { sumOf } from "../../text/lists.ts";
import { printableLine } from "../../text/printable.ts";
import type { Evidence } from "../evidence.ts";
import { Forest } from "../model/forest.ts";
import { readWords, softmax } from "../model/weights.ts";
import { houseShape, recentHeaders } from "../style/shape.ts";
import type { TypeEstimate } from "../type/estimate.ts";
import { type Candidate, type Contest, openContest } from "./candidates.ts";
import { describeCandidates } from "./features.ts";
import { layoutScope, type ScopeChoice } from "./layout.ts";
import { reasonFor } from "./reason.ts";
import { findUses } from "./uses.ts";

const LEAST_USES = 5;
/** A branch name that names a scope makes it seven times as likely. Not fitted: commits don't record their branch. */
const BRANCH_BONUS = 2;
/** Where this share of headers has an area, leaving it out is worse than a second-best one. */
const AREA_EXPECTED = 0.8;
const AREA_BONUS = 10;
/** The likeliest type may be wrong, so types as likely as this have a say in its scope. */
const RIVAL_PROBABILITY = 0.15;
/** No rival overturns a scope as sure as this. */
const SURE = 0.8;

/** The chance of each candidate, given the type. */
function ranker(contest: Contest, house: HeaderShape): (type: string) => number[] {
  const { candidates, votes } = contest;
  const rowsFor = describeCandidates(contest);
  const forest = new Forest(readWords(weightsPath));
  const needsArea = house === "area" && (votes.byScope.get("")?.any ?? 0) <= (1 - AREA_EXPECTED) * votes.total.any;
  const priors = candidates.map(({ key, inBranch }) =>
    needsArea && key === "" ? -AREA_BONUS : BRANCH_BONUS * Number(inBranch),
  );
  const known = new Map<string | undefined, number[]>();
  return (wanted) => {
    const type = house === "area" || house === "plain" ? undefined : wanted;
    const chances =
      known.get(type) ??
      softmax(rowsFor(type).map((row, position) => forest.score(row) + (priors[position] as number)));
    known.set(type, chances);
    return chances;
  };
}

function hedged(type: string, types: readonly TypeEstimate[], chancesFor: (type: string) => number[]): number[] {
  const own = chancesFor(type);
  if (type !== types[0]?.type || Math.max(...own) >= SURE) return own;
  const rivals = types.filter(({ probability }, rank) => rank === 0 || probability >= RIVAL_PROBABILITY);
  return own.map((_, position) =>
    sumOf(rivals, (rival) => rival.probability * (chancesFor(rival.type)[position] as number)),
  );
}

/** "No scope" is always a candidate, and printable. */
function best(candidates: readonly Candidate[], chances: readonly number[]): Candidate {
  return candidates
    .map((candidate, position) => ({ candidate, chance: chances[position] as number }))
    .sort((a, b) => b.chance - a.chance)
    .find(({ candidate: { scope } }) => printableLine(scope) === scope)?.candidate as Candidate;
}

/** The scope for each type that the commit may get: from history, else from the layout. */
export function chooseScope(evidence: Evidence, types: readonly TypeEstimate[]): (type: string) => ScopeChoice {
  const { overview, precedents } = evidence;
  const house = houseShape(recentHeaders(precedents)) ?? "conventional";
  const uses = findUses(precedents, house);
  const settled = uses.length < LEAST_USES ? layoutScope(overview, precedents) : undefined;
  if (settled) return () => settled;

  const contest = openContest(evidence, uses);
  const chancesFor = ranker(contest, house);
  return (type) => {
    const winner = best(contest.candidates, hedged(type, types, chancesFor));
    return {
      scope: winner.scope,
      get reason() {
        return reasonFor(winner, contest);
      },
    };
  };
}
