import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Facts } from "../../src/analysis/facts.ts";
import { type ParsedHeader, parseHeader } from "../../src/convention/message/lenient.ts";
import { isCommitType } from "../../src/convention/types.ts";
import { Failure } from "../../src/failure.ts";
import { openChange } from "../../src/git/diff/open.ts";
import { type CommitNode, type PastCommit, walkWindow } from "../../src/history/commits.ts";
import { History } from "../../src/history/recent.ts";
import { readFacts } from "../../src/repository/facts.ts";
import { writeAtomically } from "../../src/storage/files.ts";
import type { CorpusRepository } from "./repositories.ts";

/** A real commit: what gitmit would have seen before it, and what its author wrote. */
export interface Example {
  repository: string;
  hash: string;
  written: ParsedHeader;
  author: string;
  facts: Facts;
  history: PastCommit[];
}

const LOG_LENGTH = 7000;

interface Stored {
  nodes: CommitNode[];
  facts: [hash: string, facts: Facts][];
}

function isWrittenByPerson({ commit, parents }: CommitNode, style: string): boolean {
  if (!commit || commit.automated || parents.length !== 1) return false;
  const { shape, type } = parseHeader(commit.header);
  return style !== "conventional" || (shape === "conventional" && isCommitType(type));
}

async function extract({ gitDir, head, style }: CorpusRepository, count: number): Promise<Stored> {
  const history = new History(gitDir);
  await history.load([head], LOG_LENGTH);
  const facts: Stored["facts"] = [];
  for (const { hash, parents } of history.added.filter((node) => isWrittenByPerson(node, style)).slice(0, count)) {
    // A clone may lack the largest files, and git cannot show the commits that change them.
    const found = await readFacts(openChange(gitDir, { kind: "commits", from: parents[0], to: hash })).catch((error) =>
      error instanceof Failure ? undefined : Promise.reject(error),
    );
    if (found && found.files.length > 0) facts.push([hash, found]);
  }
  return { nodes: history.added, facts };
}

/** The newest commits that people wrote. With a cache folder, their facts are read from git only once. */
export async function loadExamples(repository: CorpusRepository, count: number, cache?: string): Promise<Example[]> {
  const path = cache && join(cache, `${repository.name.replace("/", "+")}.${count}.json`);
  const stored: Stored =
    path && existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : await extract(repository, count);
  if (path && !existsSync(path)) writeAtomically(path, JSON.stringify(stored));
  const graph = new Map(stored.nodes.map((node) => [node.hash, node]));
  return stored.facts.flatMap(([hash, facts]) => {
    const { commit, parents: [parent = ""] = [] } = graph.get(hash) ?? {};
    if (!commit) return [];
    const history = walkWindow(graph, parent).commits;
    return {
      repository: repository.name,
      hash,
      written: parseHeader(commit.header),
      author: commit.author,
      facts,
      history,
    };
  });
}
