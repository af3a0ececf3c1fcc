import weightsPath from "../../../templates/weights/scope.bin" with { type: "file" };
import type { Config } from "../../config/config.ts";
import type { HeaderShape } from "../../convention/message/lenient.ts";
import type { Convention } from "../../convention/model.ts";
import { counted } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import { printableLine } from "../../text/printable.ts";
import type { Context } from "../context.ts";
import { Forest, readWeights, softmax } from "../model/weights.ts";
import { GIVEN_REASON } from "../request.ts";
import { houseShape, namesPlace, recentHeaders } from "../style.ts";
import { commitTypeOf, type TypeEstimate } from "../type/estimate.ts";
import { type Candidate, type CandidateSet, findScopeCandidates } from "./candidates.ts";
import { configuredScope } from "./configured.ts";
import { describeCandidates } from "./features.ts";
import { lastArea, layoutScope, type ScopeChoice } from "./layout.ts";
import { allowedScope } from "./listed.ts";
import { findScopeUses, type ScopeUse } from "./votes.ts";

const LEAST_USES = 5;
/** A branch name that names a scope makes it seven times as likely. Not fitted: commits don't record their branch. */
const BRANCH_BONUS = 2;
/** Where this share of headers has an area, leaving it out is worse than a second-best one. */
const AREA_EXPECTED = 0.8;
/** From this share on, a header goes without an area only where earlier ones on its files did. */
const AREA_USUAL = 2 / 3;
const AREA_BONUS = 10;
/** The likeliest type may be wrong, so types as likely as this have a say in its scope. */
const RIVAL_PROBABILITY = 0.15;
/** No rival overturns a scope as sure as this. */
const SURE = 0.8;

function expectsArea({ votes: { byScope, total } }: CandidateSet, house: HeaderShape): boolean {
  const { any = 0, files = 0 } = byScope.get("") ?? {};
  return house === "area" && any <= (1 - (files > 0 ? AREA_EXPECTED : AREA_USUAL)) * total.any;
}

/** An area such as `build` or `deps` names a kind of file, and not everything that lies beside one at the root. */
function isApt({ key, uses, origins, inHint, inBranch }: Candidate): boolean {
  if (!namesPlace(key) || origins.length > 0 || inHint || inBranch) return true;
  return uses.some(
    ({ neighbour: { fileOverlap, folderOverlap, sameRoles, commit } }) =>
      fileOverlap > 0 || sameRoles || (folderOverlap > 0 && commit.paths.every((path) => path.includes("/"))),
  );
}

/** The chance of each candidate, given the type. */
function ranker(candidateSet: CandidateSet, house: HeaderShape): (type: string) => number[] {
  const { candidates } = candidateSet;
  const rowsFor = describeCandidates(candidateSet);
  const forest = new Forest(readWeights(weightsPath));
  const needsArea = expectsArea(candidateSet, house);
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
export function chooseScope(context: Context, types: readonly TypeEstimate[]): (type: string) => ScopeChoice {
  const { neighbours } = context;
  const house = houseShape(recentHeaders(neighbours)) ?? "conventional";
  const uses = findScopeUses(neighbours, house);
  const settled =
    uses.length < LEAST_USES ? (house === "area" ? lastArea : layoutScope)(context, neighbours) : undefined;
  if (settled) return () => settled;

  const found = findScopeCandidates(context, uses);
  const candidateSet = { ...found, candidates: found.candidates.filter((each) => house !== "area" || isApt(each)) };
  const chancesFor = ranker(candidateSet, house);
  return (type) => {
    const winner = best(candidateSet.candidates, hedged(type, types, chancesFor));
    if (winner.key === "" && expectsArea(candidateSet, house)) return lastArea(context, neighbours);
    return {
      scope: winner.scope,
      get reason() {
        return reasonFor(winner, candidateSet);
      },
    };
  };
}

const ORIGIN_REASONS: Record<Candidate["origins"][number], string> = {
  package: "the workspace package of the main file",
  layout: "the area with most of the change",
  topic: "the name of the main file",
  folder: "the folder of the main file",
};

const GROUPS: readonly [where: string, holds: (use: ScopeUse) => boolean][] = [
  [" on these files", ({ neighbour }) => neighbour.fileOverlap > 0],
  [" in these folders", ({ neighbour }) => neighbour.folderOverlap > 0],
  [" on these kinds of file", ({ neighbour }) => neighbour.sameRoles],
  [" of yours", ({ neighbour }) => neighbour.sameAuthor],
];
const CONVINCING_SHARE = 0.4;

/** The groups of earlier commits that used the candidate, closest first. */
function support({ key, uses }: Candidate, candidateSet: CandidateSet): { share: number; text: string }[] {
  return GROUPS.flatMap(([where, holds]) => {
    const [count, total] = [uses.filter(holds).length, candidateSet.uses.filter(holds).length];
    const text = `${count} of ${counted(total, "earlier commit")}${where} had ${key === "" ? "none" : "it"}`;
    return count > 0 ? { share: count / total, text } : [];
  });
}

/** Why a candidate won, by its strongest feature. */
function reasonFor(candidate: Candidate, candidateSet: CandidateSet): string {
  const { key, analogies, origins, inBranch, inHint } = candidate;
  if (inBranch) return "the branch name mentions it";
  const groups = support(candidate, candidateSet);
  const convincing = groups.find(({ share }) => share >= CONVINCING_SHARE);
  if (convincing) return convincing.text;
  if (key === "") return "no one area stands out";
  if (inHint) return "the subject mentions it";
  if (analogies.some((use) => use.key !== key)) return "taken from the path, as earlier scopes were";
  return origins[0] ? ORIGIN_REASONS[origins[0]] : (groups[0]?.text ?? "an earlier scope that fits the path");
}

/** The scope for any type: the given one, else the config's, else history's or the layout's, within the convention. */
export class ScopeRanker {
  readonly isGiven: boolean;
  private readonly found: (type: string) => ScopeChoice;

  constructor(
    private readonly context: Context,
    types: readonly TypeEstimate[],
    given: string | undefined,
    config: Config,
    private readonly convention: Convention,
  ) {
    this.isGiven = given !== undefined;
    this.found =
      given === undefined
        ? configuredScope(context, config, () => chooseScope(context, types))
        : () => ({ scope: given, reason: GIVEN_REASON });
  }

  best(type: string): ScopeChoice {
    const found = this.found(commitTypeOf(type, this.convention));
    return this.isGiven ? found : allowedScope(found, type, this.convention, this.context);
  }

  /** What stands for a scope from elsewhere, such as a user's template. */
  nearestAllowed(scope: string, type: string): string {
    return (this.isGiven ? this.best(type) : allowedScope({ scope, reason: "" }, type, this.convention, this.context))
      .scope;
  }
}
