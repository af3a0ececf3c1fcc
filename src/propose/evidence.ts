import type { Facts } from "../analysis/facts.ts";
import type { Convention } from "../convention/model.ts";
import type { PastCommit } from "../history/past-commit.ts";
import { type BranchClues, readBranchName } from "./branch.ts";
import { type Overview, overviewOf } from "./overview.ts";
import { findPrecedents, type Precedent } from "./precedents.ts";
import { type Vocabulary, vocabularyOf } from "./vocabulary.ts";

export interface Circumstances {
  facts: Facts;
  history: readonly PastCommit[];
  /** The committing author's address, in lower case. */
  author?: string;
  branch?: string;
  /** The subject, when the user gives it. */
  hint?: string;
}

/** What the type, the scope and the subject are each judged from. */
export interface Evidence {
  overview: Overview;
  vocabulary: Vocabulary;
  /** Newest first. */
  precedents: readonly Precedent[];
  branch: BranchClues;
  hint?: string;
}

export function gatherEvidence(
  { facts, history, author, branch, hint }: Circumstances,
  configured?: Convention,
): Evidence {
  const overview = overviewOf(facts);
  return {
    overview,
    vocabulary: vocabularyOf(overview),
    precedents: findPrecedents(overview, history, author, configured),
    branch: readBranchName(branch),
    hint,
  };
}
