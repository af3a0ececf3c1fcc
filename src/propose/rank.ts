import { fieldProblems } from "../convention/answers.ts";
import { type Convention, fieldFor } from "../convention/model.ts";
import { headerOf } from "../convention/render.ts";
import { isCommitType } from "../convention/types.ts";
import { keepsToList, optionFor } from "../convention/vocabulary.ts";
import { counted } from "../english/words.ts";
import { lengthOf } from "../text/width.ts";
import type { Candidates } from "./candidates.ts";
import type { Claim } from "./claims/claim.ts";
import type { Context } from "./context.ts";
import { messageOf, type Proposal, styled } from "./proposal.ts";
import type { ScoredCandidate } from "./subject/rank.ts";
import { commitTypeOf, type TypeEstimate } from "./type/estimate.ts";

/** The parts that all proposals for a change share. */
export type CommonParts = Pick<Proposal, "body" | "breaking" | "ticket" | "areas">;

/** What headers are written for, which decides whether one fits. */
interface Target {
  convention: Convention;
  branch: string | undefined;
  /** How many proposals are wanted at most. */
  count: number;
}

/** The claims, subjects and opening verbs that have been offered, under whatever type. */
type Said = Set<Claim | string>;

const RECENT_COMMITS = 10;
/** A subject gives way to another wording, or to a fresh one that scores at most this much less. */
const NEARLY_AS_GOOD = 0.15;
/** What another subject under the same type is worth, against the one before. */
const REWORDING_WORTH = 0.5;
/** Below this chance of being kept, a subject is no more than a place to start. */
const LEAST_SPECIFIC = 0.15;
const LEAST_PROBABILITY = 0.002;
/** Chores that people word the same way every time. */
const RECURRING = /^(?:recurring|dependenc|version-|translations-|files-formatted)/;

function headerFor(proposal: Proposal, { convention, branch }: Target): string {
  return headerOf(messageOf({ ...proposal, body: "" }, convention, branch));
}

function keepsRules({ subject }: Proposal, convention: Convention): boolean {
  const field = fieldFor(convention, "subject");
  return !field || fieldProblems(field, styled(subject, field)).length === 0;
}

function fits(proposal: Proposal, { headerAim }: Context, target: Target): boolean {
  const limit = Math.min(headerAim, target.convention.headerLimit);
  return keepsRules(proposal, target.convention) && lengthOf(headerFor(proposal, target)) <= limit;
}

function keepsScope({ scopes }: Candidates, convention: Convention): boolean {
  return scopes.isGiven || fieldFor(convention, "scope")?.required === true;
}

/** Where the type is itself the verb, the subject goes on from it: `[add] listUsers`. */
function withoutRepeatedVerb(proposal: Proposal, convention: Convention): Proposal {
  const field = fieldFor(convention, "type");
  const word = field && keepsToList(field) && optionFor(field, proposal.type, proposal.scope)?.value.toLowerCase();
  if (!word || isCommitType(word) || !proposal.subject.startsWith(`${word} `)) return proposal;
  const shorter = { ...proposal, subject: proposal.subject.slice(word.length + 1) };
  return keepsRules(shorter, convention) ? shorter : proposal;
}

function repeatsRecent({ type, scope, subject }: Proposal, { neighbours }: Context): boolean {
  return neighbours
    .slice(0, RECENT_COMMITS)
    .some(
      (past) =>
        past.subject.toLowerCase() === subject.toLowerCase() &&
        (past.type === "" || (past.type === type && past.scope === scope)),
    );
}

function isUnspecific({ template, chance }: ScoredCandidate): boolean {
  return template.plain === true || chance < LEAST_SPECIFIC;
}

function verbOf({ text }: ScoredCandidate): string {
  return text.split(" ", 1)[0] ?? "";
}

/** A stock phrase, or a list of dependencies, gives way to the words that the project nearly always uses. */
function usualWording(best: ScoredCandidate, others: readonly ScoredCandidate[]): ScoredCandidate | undefined {
  if (best.template.subject.includes("{") && !best.claim.kind.startsWith("dependencies-")) return undefined;
  return others.find(({ claim }) => claim.kind === "recurring" && claim.traits?.includes("share:high"));
}

/** Each about something else, best first. A subject that is too long or breaks a rule is passed over, never cut. */
function* worded(
  base: Proposal,
  ranked: readonly ScoredCandidate[],
  context: Context,
  target: Target,
  said: Said,
): Generator<Proposal> {
  const build = (candidate: ScoredCandidate): Proposal =>
    withoutRepeatedVerb({ ...base, subject: candidate.text, unspecific: isUnspecific(candidate) }, target.convention);
  const isUsable = (candidate: ScoredCandidate): boolean =>
    !said.has(candidate.claim) && !said.has(candidate.text) && fits(build(candidate), context, target);
  const isRewording = (candidate: ScoredCandidate): boolean =>
    said.has(candidate.claim) &&
    !said.has(verbOf(candidate)) &&
    !isUnspecific(candidate) &&
    fits(build(candidate), context, target);
  for (;;) {
    const best = ranked.find(isUsable);
    // Another verb for what was said is worth more than a subject that says nothing.
    const rewording = best && !isUnspecific(best) ? undefined : ranked.find(isRewording);
    if (rewording) {
      said.add(rewording.text).add(verbOf(rewording));
      yield build(rewording);
      continue;
    }
    if (!best) return;
    const { claim, score } = best;
    const isFresh = (other: ScoredCandidate): boolean =>
      (other.claim === claim || other.score >= score - NEARLY_AS_GOOD) &&
      isUsable(other) &&
      !repeatsRecent(build(other), context);
    const isChore = RECURRING.test(best.claim.kind) || best.role === "note" || best.role === "lock";
    const chosen: ScoredCandidate =
      (isChore ? usualWording(best, ranked.filter(isUsable)) : ranked.find(isFresh)) ?? best;
    said.add(chosen.claim).add(chosen.text).add(verbOf(chosen));
    yield build(chosen);
  }
}

function* proposalsOfType(
  { type, probability }: TypeEstimate,
  context: Context,
  candidates: Candidates,
  common: CommonParts,
  target: Target,
  said: Said,
): Generator<Proposal> {
  const { scope } = candidates.scopes.best(type);
  const isKept = keepsScope(candidates, target.convention);
  // A project's own type, such as `deps`, already says what the scope would.
  const isRedundant = scope === type && !isCommitType(type) && !isKept;
  const scoped = {
    type,
    scope: isRedundant ? "" : scope,
    subject: context.hint ?? "",
    confidence: probability,
    ...common,
  };
  if (context.hint !== undefined) {
    yield scoped;
    return;
  }
  const ranked = candidates.subjects.rank(commitTypeOf(type, target.convention));
  const isWhole = ranked[0]?.claim.kind === "first-commit";
  const hasRoom =
    isKept || (!isWhole && ranked.some(({ text }) => fits({ ...scoped, subject: text }, context, target)));
  yield* worded(hasRoom ? scoped : { ...scoped, scope: "" }, ranked, context, target, said);
}

function userProposals({ userHeaders, types }: Candidates, common: CommonParts, convention: Convention): Proposal[] {
  const chanceOf = (type: string): number => types.find((estimate) => estimate.type === type)?.probability ?? 0;
  return userHeaders
    .map(({ type, scope, subject }) => ({ type, scope, subject, confidence: chanceOf(type), ...common }))
    .filter((proposal) => keepsRules(proposal, convention))
    .sort((a, b) => b.confidence - a.confidence);
}

/** For a change whose every name is too long or unfit to print. */
function lastResort({ facts }: Context, candidates: Candidates, common: CommonParts, convention: Convention): Proposal {
  const { type = "chore", probability = 0 } = candidates.types[0] ?? {};
  const scope = keepsScope(candidates, convention) ? candidates.scopes.best(type).scope : "";
  return {
    type,
    scope,
    subject: `change ${counted(facts.files.length, "file")}`,
    unspecific: true,
    confidence: probability,
    ...common,
  };
}

/** The best proposals that differ in what their subject is about. For the user's own subject, they differ in type. */
export function rankProposals(
  context: Context,
  candidates: Candidates,
  common: CommonParts,
  target: Target,
): [Proposal, ...Proposal[]] {
  const { convention, count } = target;
  const found = new Map(
    userProposals(candidates, common, convention).map((proposal) => [headerFor(proposal, target), proposal]),
  );
  const said: Said = new Set();
  const streams = candidates.types
    .filter(({ probability }, position) => position === 0 || probability >= LEAST_PROBABILITY)
    .map((estimate) => ({
      worth: estimate.probability,
      proposals: proposalsOfType(estimate, context, candidates, common, target, said),
    }));
  for (let stream = streams[0]; stream && found.size < count; stream = streams[0]) {
    const { value } = stream.proposals.next();
    const header = value && headerFor(value, target);
    if (!header) streams.shift();
    else if (!found.has(header)) found.set(header, value);
    stream.worth *= REWORDING_WORTH;
    streams.sort((a, b) => b.worth - a.worth);
  }
  const [first = lastResort(context, candidates, common, convention), ...others] = [...found.values()].slice(0, count);
  return [first, ...others];
}
