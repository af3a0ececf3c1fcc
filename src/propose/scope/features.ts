import { ROLES } from "../../analysis/facts.ts";
import { splitWords } from "../../english/words.ts";
import { totalLines } from "../overview.ts";
import { DEPENDENCY_SCOPE } from "../style.ts";
import { placeOf } from "./analogy.ts";
import { type Candidate, type CandidateSet, ORIGINS } from "./candidates.ts";
import { noVotes, type ScopeUse, SIMILARITIES, type Similarity, type Tally, tally } from "./votes.ts";

/** Added to every total, so that a few votes give no large share. */
const SMOOTHING = 0.05;
const BLENDING = 0.7;
const SAMPLED_USES = 6;
const NO_VOTES = noVotes();

function shareOf<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length === 0 ? -1 : items.filter(test).length / items.length;
}

/** For each similarity, the candidate's share of all votes, and of those for any scope. */
function voteFeatures(key: string, { byScope, total }: Tally): number[] {
  const votes = byScope.get(key) ?? NO_VOTES;
  const none = key === "" ? NO_VOTES : (byScope.get("") ?? NO_VOTES);
  const features: number[] = [];
  for (const similarity of SIMILARITIES) {
    features.push(
      votes[similarity] / (total[similarity] + SMOOTHING),
      votes[similarity] / (total[similarity] - none[similarity] + SMOOTHING),
    );
  }
  return features;
}

/** A candidate's share of the votes, where each narrower similarity overrules the wider ones as far as it has votes. */
function blendedShare(
  key: string,
  tallies: readonly Tally[],
  similarities: readonly Similarity[],
  amongScopes: boolean,
): number {
  let share = 0;
  for (const similarity of similarities) {
    for (const { byScope, total } of tallies) {
      const none = amongScopes && key !== "" ? (byScope.get("")?.[similarity] ?? 0) : 0;
      share = ((byScope.get(key)?.[similarity] ?? 0) + BLENDING * share) / (total[similarity] - none + BLENDING);
    }
  }
  return share;
}

/** How often such a commit has a scope, which one it has if so, and the two together. */
function blendedFeatures({ candidates }: CandidateSet, tallies: readonly Tally[]): number[][] {
  const none = blendedShare("", tallies, ["any", "recent", "roles", "author", "authorLately"], false);
  const shares = candidates.map(({ key }) =>
    key === "" ? 0 : blendedShare(key, tallies, ["roles", "area", "folders", "files", "mainFile"], true),
  );
  const top = Math.max(...shares);
  return shares.map((share, position) => [none, top, share, share - top, position === 0 ? none : share * (1 - none)]);
}

function nameFeatures({ key, uses, origins, inHint }: Candidate, { context, mainPaths }: CandidateSet): number[] {
  const { vocabulary } = context;
  const last = key.slice(key.lastIndexOf("/") + 1);
  const isIn = (path: string): boolean => key !== "" && placeOf(last, path.toLowerCase()) >= 0;
  const [mainPath = ""] = mainPaths;
  const sides = vocabulary.get(context.mainFiles[0]?.role ?? "source");
  const counts = splitWords(last).map(
    (word) => (sides?.added.words.get(word) ?? 0) + (sides?.removed.words.get(word) ?? 0),
  );
  return [
    Number(key === ""),
    Number(key === DEPENDENCY_SCOPE),
    key.split("/").length,
    ...ORIGINS.map((origin) => Number(origins.includes(origin))),
    shareOf(mainPaths, isIn),
    shareOf(splitWords(key), (word) => mainPath.includes(word.slice(0, 5))),
    shareOf(context.files.slice(0, 20), ({ path }) => isIn(path)),
    isIn(mainPath) ? mainPath.slice(placeOf(last, mainPath)).split("/").length : 0,
    shareOf(uses.slice(0, SAMPLED_USES), ({ neighbour }) => neighbour.commit.paths.some(isIn)),
    counts.length === 0 ? -1 : Math.min(...counts),
    context.hint === undefined ? -1 : Number(inHint),
    uses.length,
    uses[0]?.neighbour.age ?? 1000,
    uses.find(({ neighbour }) => neighbour.hasMainFile)?.neighbour.age ?? 1000,
    uses.reduce((most, { neighbour }) => Math.max(most, neighbour.fileOverlap), 0),
  ];
}

/** What the change and the project are like. Every candidate shares these. */
function settingFeatures({ context, analogies, votes, uses }: CandidateSet): number[] {
  const { facts, mainFiles } = context;
  const keys = analogies.map(({ use }) => use.key);
  const none = votes.byScope.get("") ?? NO_VOTES;
  return [
    uses.length,
    facts.files.length,
    totalLines(mainFiles),
    facts.packages.length,
    facts.dependencies.length,
    facts.versions.length,
    ROLES.indexOf(mainFiles[0]?.role ?? "other"),
    Number(mainFiles[0]?.status === "added"),
    new Set(mainFiles.map(({ path }) => path.slice(0, path.lastIndexOf("/") + 1))).size,
    new Set(keys).size / (keys.length + 1),
    shareOf(analogies, ({ scopes }) => scopes.length > 0),
    ...SIMILARITIES.flatMap((similarity) => [
      votes.total[similarity],
      none[similarity] / (votes.total[similarity] + SMOOTHING),
    ]),
  ];
}

function analogyShare({ analogies }: Candidate, candidateSet: CandidateSet, test: (use: ScopeUse) => boolean): number {
  return analogies.filter(test).length / (candidateSet.analogies.filter(({ use }) => test(use)).length + 1);
}

/** A row of features for each candidate, given the commit's type. Without one, every earlier commit counts as alike. */
export function describeCandidates(candidateSet: CandidateSet): (type: string | undefined) => number[][] {
  const setting = settingFeatures(candidateSet);
  const rows = candidateSet.candidates.map((candidate) => [
    ...setting,
    ...nameFeatures(candidate, candidateSet),
    ...voteFeatures(candidate.key, candidateSet.votes),
    analogyShare(candidate, candidateSet, () => true),
    analogyShare(candidate, candidateSet, ({ neighbour }) => neighbour.sameAuthor),
    analogyShare(candidate, candidateSet, ({ neighbour }) => neighbour.sameRoles),
  ]);
  return (type) => {
    const isAlike = ({ neighbour }: ScopeUse): boolean => type === undefined || neighbour.type === type;
    const votes = type === undefined ? candidateSet.votes : tally(candidateSet.uses.filter(isAlike), candidateSet.area);
    const blended = blendedFeatures(candidateSet, [candidateSet.votes, votes]);
    return candidateSet.candidates.map((candidate, position) => [
      ...(blended[position] as number[]),
      ...(rows[position] as number[]),
      ...voteFeatures(candidate.key, votes),
      votes.total.any,
      votes.total.folders,
      analogyShare(candidate, candidateSet, isAlike),
      Number(type !== undefined && candidate.key.startsWith(type.slice(0, 3))),
      Number(type === "fix" || type === "feat" || type === "perf" || type === undefined),
    ]);
  };
}
