import type { Role } from "../../analysis/facts.ts";
import { isCommitType } from "../../convention/types.ts";
import type { Overview } from "../overview.ts";
import type { Candidate } from "./candidates.ts";

const PRODUCT: readonly Role[] = ["source", "stylesheet", "locale"];

/** The files that a commit of each type is about, when it has any of them. */
const ROLES_OF_TYPE: ReadonlyMap<string, readonly Role[]> = new Map([
  ["feat", PRODUCT],
  ["fix", [...PRODUCT, "manifest"]],
  ["perf", [...PRODUCT, "benchmark"]],
  ["security", [...PRODUCT, "manifest"]],
  ["refactor", PRODUCT],
  ["docs", ["doc", "example", "source", "stylesheet"]],
  ["test", ["test", "fixture", "benchmark"]],
  ["ci", ["ci", "build"]],
  ["build", ["manifest", "lock", "build", "config", "ci"]],
]);

/** The candidates that can follow the type without contradicting it. */
export function agreeingWith(type: string, candidates: readonly Candidate[], overview: Overview): Candidate[] {
  const worded = candidates.filter(
    ({ template }) => !template.types || template.types.includes(isCommitType(type) ? type : "chore"),
  );
  const roles = ROLES_OF_TYPE.get(type);
  if (!roles?.some((role) => overview.byRole.has(role))) return worded;
  return worded.filter(({ role, lead }) => lead.intent || role === undefined || roles.includes(role));
}
