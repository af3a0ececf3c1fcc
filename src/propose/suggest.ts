import type { Convention } from "../convention/model.ts";
import { headerOf } from "../convention/render.ts";
import type { PastCommit } from "../history/past-commit.ts";
import { counted } from "../text/english.ts";
import { lengthOf } from "../text/length.ts";
import { messageOf, type Proposal } from "./proposal.ts";
import type { ScoredCandidate } from "./subject/rank.ts";
import type { UserHeader } from "./subject/user-templates.ts";
import type { TypeEstimate } from "./type/estimate.ts";

export interface Ingredients {
  types: readonly TypeEstimate[];
  /** From the user's own templates, which come before the built-in ones. */
  own: readonly UserHeader[];
  scope: string;
  scopeIsGiven: boolean;
  subjectsFor(type: string): ScoredCandidate[];
  rest: Pick<Proposal, "body" | "breaking">;
  fileCount: number;
  convention: Convention;
  history: readonly PastCommit[];
  count: number;
}

const RECENT_COMMITS = 10;
/** A subject may give way to a fresh one that scores at least this share of it. */
const NEARLY_AS_GOOD = 0.8;
/** What another subject under the same type is worth, against the one before. */
const REWORDING_WORTH = 0.04;
const LEAST_PROBABILITY = 0.005;
/** Chores that people word the same way every time. */
const RECURRING = /^(?:dependenc|version-)|^files-formatted/;

function headerFor(proposal: Proposal, convention: Convention): string {
  return headerOf(messageOf(proposal, convention));
}

/** Proposals of one type, best first, each about something else. A long subject is passed over, never cut. */
function* proposalsOfType({ type, probability }: TypeEstimate, given: Ingredients): Generator<Proposal> {
  const { convention, scope, rest } = given;
  const recent = new Set(given.history.slice(0, RECENT_COMMITS).map(({ header }) => header.replace(/ \(#\d+\)$/, "")));
  const withScope =
    (chosen: string) =>
    (subject: string): Proposal => ({ type, scope: chosen, subject, confidence: probability, ...rest });
  const ranked = given.subjectsFor(type);
  for (const build of [withScope(scope), ...(given.scopeIsGiven ? [] : [withScope("")])]) {
    let left = ranked.filter(({ text }) => lengthOf(headerFor(build(text), convention)) <= convention.headerLimit);
    if (left.length === 0) continue;
    for (let best = left[0]; best; best = left[0]) {
      const least = best.score * NEARLY_AS_GOOD;
      const isFresh = ({ text, score }: ScoredCandidate): boolean =>
        score >= least && !recent.has(headerFor(build(text), convention));
      const isChore = RECURRING.test(best.lead.kind) || best.role === "note" || best.role === "lock";
      const chosen: ScoredCandidate = (isChore ? best : left.find(isFresh)) ?? best;
      yield build(chosen.text);
      left = left.filter(({ lead, text }) => lead !== chosen.lead && text !== chosen.text);
    }
    return;
  }
}

function ownProposals({ own, types, rest }: Ingredients): Proposal[] {
  return own
    .map(({ type, scope, subject }) => ({
      type,
      scope,
      subject,
      confidence: types.find((estimate) => estimate.type === type)?.probability ?? 0,
      ...rest,
    }))
    .sort((a, b) => b.confidence - a.confidence);
}

/** The best proposals that differ in substance: in their type, or in what their subject is about. */
export function suggest(given: Ingredients): [Proposal, ...Proposal[]] {
  const found = new Map(ownProposals(given).map((proposal) => [headerFor(proposal, given.convention), proposal]));
  const streams = given.types
    .filter(({ probability }, position) => position === 0 || probability >= LEAST_PROBABILITY)
    .map((estimate) => ({ worth: estimate.probability, proposals: proposalsOfType(estimate, given) }));
  for (let stream = streams[0]; stream && found.size < given.count; stream = streams[0]) {
    const { value } = stream.proposals.next();
    if (value) found.set(headerFor(value, given.convention), value);
    else streams.shift();
    stream.worth *= REWORDING_WORTH;
    streams.sort((a, b) => b.worth - a.worth);
  }
  const [first = lastResort(given), ...others] = [...found.values()].slice(0, given.count);
  return [first, ...others];
}

/** For a change whose every name is too long or unfit to print. */
function lastResort({ types, scope, scopeIsGiven, fileCount, rest }: Ingredients): Proposal {
  const { type = "chore", probability = 0 } = types[0] ?? {};
  return {
    type,
    scope: scopeIsGiven ? scope : "",
    subject: `change ${counted(fileCount, "file")}`,
    confidence: probability,
    ...rest,
  };
}
