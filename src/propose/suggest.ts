import { fieldFor } from "../convention/fields.ts";
import type { Convention } from "../convention/model.ts";
import { headerOf } from "../convention/render.ts";
import { isCommitType } from "../convention/types.ts";
import { fieldProblems } from "../convention/validate.ts";
import { keepsToList, optionFor } from "../convention/vocabulary.ts";
import { counted } from "../english/words.ts";
import { lengthOf } from "../text/length.ts";
import type { Evidence } from "./evidence.ts";
import { messageOf, type Proposal, styled } from "./proposal.ts";
import type { ScopeChoice } from "./scope/layout.ts";
import type { ScoredCandidate } from "./subject/rank.ts";
import type { UserHeader } from "./subject/user-templates.ts";
import type { TypeEstimate } from "./type/estimate.ts";

export interface Ingredients {
  evidence: Evidence;
  types: readonly TypeEstimate[];
  /** From the user's own templates, which come before the built-in ones. */
  own: readonly UserHeader[];
  scopeFor(type: string): ScopeChoice;
  scopeIsGiven: boolean;
  subjectsFor(type: string): ScoredCandidate[];
  rest: Pick<Proposal, "body" | "breaking" | "ticket" | "areas">;
  convention: Convention;
  branch: string | undefined;
  count: number;
}

/** A longer header is cut short in logs and on forges, whatever the convention allows. */
const HEADER_AIM = 72;
const RECENT_COMMITS = 10;
/** A subject gives way to a fresh one that scores at most this much less. */
const NEARLY_AS_GOOD = 2;
/** What another subject under the same type is worth, against the one before. */
const REWORDING_WORTH = 0.01;
const LEAST_PROBABILITY = 0.002;
/** Chores that people word the same way every time. */
const RECURRING = /^(?:recurring|dependenc|version-|files-formatted)/;

function headerFor(proposal: Proposal, { convention, branch }: Ingredients): string {
  return headerOf(messageOf({ ...proposal, body: "" }, convention, branch));
}

function keepsRules({ subject }: Proposal, { convention }: Ingredients): boolean {
  const field = fieldFor(convention, "subject");
  return !field || fieldProblems(field, styled(subject, field)).length === 0;
}

function fits(proposal: Proposal, given: Ingredients): boolean {
  const limit = Math.min(HEADER_AIM, given.convention.headerLimit);
  return keepsRules(proposal, given) && lengthOf(headerFor(proposal, given)) <= limit;
}

function keepsScope({ scopeIsGiven, convention }: Ingredients): boolean {
  return scopeIsGiven || fieldFor(convention, "scope")?.required === true;
}

/** Where the type is itself the verb, the subject goes on from it: `[add] listUsers`. */
function withoutEcho(proposal: Proposal, given: Ingredients): Proposal {
  const field = fieldFor(given.convention, "type");
  const word = field && keepsToList(field) && optionFor(field, proposal.type, proposal.scope)?.value.toLowerCase();
  if (!word || isCommitType(word) || !proposal.subject.startsWith(`${word} `)) return proposal;
  const shorter = { ...proposal, subject: proposal.subject.slice(word.length + 1) };
  return keepsRules(shorter, given) ? shorter : proposal;
}

function repeatsRecent({ type, scope, subject }: Proposal, { precedents }: Evidence): boolean {
  return precedents
    .slice(0, RECENT_COMMITS)
    .some(
      (past) =>
        past.subject.toLowerCase() === subject.toLowerCase() &&
        (past.type === "" || (past.type === type && past.scope === scope)),
    );
}

/** Each about something else, best first. A subject that is too long or breaks a rule is passed over, never cut. */
function* worded(base: Proposal, ranked: readonly ScoredCandidate[], given: Ingredients): Generator<Proposal> {
  const build = ({ text }: ScoredCandidate): Proposal => withoutEcho({ ...base, subject: text }, given);
  const isUsable = (candidate: ScoredCandidate): boolean => fits(build(candidate), given);
  let left = ranked;
  for (let best = left.find(isUsable); best; best = left.find(isUsable)) {
    const least = best.score - NEARLY_AS_GOOD;
    const isFresh = (other: ScoredCandidate): boolean =>
      other.score >= least && isUsable(other) && !repeatsRecent(build(other), given.evidence);
    const isChore = RECURRING.test(best.lead.kind) || best.role === "note" || best.role === "lock";
    const chosen: ScoredCandidate = (isChore ? best : left.find(isFresh)) ?? best;
    yield build(chosen);
    left = left.filter(({ lead, text }) => lead !== chosen.lead && text !== chosen.text);
  }
}

function* proposalsOfType({ type, probability }: TypeEstimate, given: Ingredients): Generator<Proposal> {
  const { hint } = given.evidence;
  const { scope } = given.scopeFor(type);
  // A project's own type, such as `deps`, already says what the scope would.
  const isRedundant = scope === type && !isCommitType(type) && !keepsScope(given);
  const scoped = {
    type,
    scope: isRedundant ? "" : scope,
    subject: hint ?? "",
    confidence: probability,
    ...given.rest,
  };
  if (hint !== undefined) {
    yield scoped;
    return;
  }
  const ranked = given.subjectsFor(type);
  const hasRoom = keepsScope(given) || ranked.some(({ text }) => fits({ ...scoped, subject: text }, given));
  yield* worded(hasRoom ? scoped : { ...scoped, scope: "" }, ranked, given);
}

function ownProposals(given: Ingredients): Proposal[] {
  const { own, types, rest } = given;
  const chanceOf = (type: string): number => types.find((estimate) => estimate.type === type)?.probability ?? 0;
  return own
    .map(({ type, scope, subject }) => ({ type, scope, subject, confidence: chanceOf(type), ...rest }))
    .filter((proposal) => keepsRules(proposal, given))
    .sort((a, b) => b.confidence - a.confidence);
}

/** For a change whose every name is too long or unfit to print. */
function lastResort(given: Ingredients): Proposal {
  const { types, scopeFor, evidence, rest } = given;
  const { type = "chore", probability = 0 } = types[0] ?? {};
  const subject = `change ${counted(evidence.overview.facts.files.length, "file")}`;
  return { type, scope: keepsScope(given) ? scopeFor(type).scope : "", subject, confidence: probability, ...rest };
}

/** The best proposals that differ in substance: in their type, or in what their subject is about. */
export function suggest(given: Ingredients): [Proposal, ...Proposal[]] {
  const found = new Map(ownProposals(given).map((proposal) => [headerFor(proposal, given), proposal]));
  const streams = given.types
    .filter(({ probability }, position) => position === 0 || probability >= LEAST_PROBABILITY)
    .map((estimate) => ({ worth: estimate.probability, proposals: proposalsOfType(estimate, given) }));
  for (let stream = streams[0]; stream && found.size < given.count; stream = streams[0]) {
    const { value } = stream.proposals.next();
    const header = value && headerFor(value, given);
    if (!header) streams.shift();
    else if (!found.has(header)) found.set(header, value);
    stream.worth *= REWORDING_WORTH;
    streams.sort((a, b) => b.worth - a.worth);
  }
  const [first = lastResort(given), ...others] = [...found.values()].slice(0, given.count);
  return [first, ...others];
}
