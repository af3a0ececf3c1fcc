import { existsSync, renameSync } from "node:fs";
import type { Answer, Answers } from "../convention/model.ts";
import type { Repository } from "../git/repository.ts";
import { readIfPresent, removeIfPossible, writeAtomically } from "../storage/files.ts";
import { draftPath } from "./draft.ts";

const VERSION = 1;

/** The answers of a message that is not finished yet. Once it is, the plain draft takes over. */
function answersPath(repository: Repository): string {
  return `${draftPath(repository)}-answers.json`;
}

/** False if the disk refuses, which must not end the questions. */
export function keepAnswers(repository: Repository, answers: Answers): boolean {
  try {
    writeAtomically(answersPath(repository), `${JSON.stringify({ version: VERSION, answers: [...answers] })}\n`);
    return true;
  } catch {
    return false;
  }
}

export function clearKeptAnswers(repository: Repository): void {
  removeIfPossible(answersPath(repository));
}

/** Answers that the user passed over are no longer offered, but can still be found. */
export function retireKeptAnswers(repository: Repository): void {
  renameSync(answersPath(repository), `${answersPath(repository)}.previous`);
}

/** A file that cannot be read, perhaps a newer gitmit's, is moved to `setAside`. */
export function readKeptAnswers(repository: Repository): { answers?: Answers; setAside?: string } {
  const path = answersPath(repository);
  if (!existsSync(path)) return {};
  const answers = decode(readIfPresent(path)?.toString() ?? "");
  if (answers) return { answers };
  const setAside = `${path}.unreadable-${Date.now()}`;
  renameSync(path, setAside);
  return { setAside };
}

function decode(text: string): Answers | undefined {
  try {
    const { version, answers } = JSON.parse(text) as { version?: unknown; answers?: unknown };
    return version === VERSION && Array.isArray(answers) && answers.every(isEntry) ? new Map(answers) : undefined;
  } catch {
    return undefined;
  }
}

function isEntry(entry: unknown): entry is [string, Answer] {
  if (!Array.isArray(entry) || typeof entry[0] !== "string") return false;
  return typeof entry[1] === "boolean" || [entry[1]].flat().every((item) => typeof item === "string");
}
