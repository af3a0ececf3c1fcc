import { join } from "node:path";
import { findPackages, WORKSPACE_FILES } from "../analysis/workspace/packages.ts";
import type { ScopeRule } from "../config/config.ts";
import { readConfigText, regularFile } from "../config/text-file.ts";
import type { Repository } from "../git/repository.ts";
import { trackedPaths } from "../git/tracked.ts";
import { isScopeName } from "../propose/scope/layout.ts";
import type { HouseStyle } from "./house-style.ts";

export interface SuggestedScope extends ScopeRule {
  reason: string;
}

const LEAST_USES = 2;
const MOST_FROM_HISTORY = 20;
const LARGEST_MANIFEST = 1024 * 1024;

async function workspaceScopes(repository: Repository): Promise<SuggestedScope[]> {
  const readFiles = async (paths: string[]): Promise<Map<string, string>> =>
    new Map(
      paths
        .filter((path) => (regularFile(join(repository.root, path))?.size ?? Number.NaN) <= LARGEST_MANIFEST)
        .map((path) => [path, readConfigText(join(repository.root, path)) ?? ""]),
    );
  const files = (await trackedPaths(repository)).map((path) => ({ path, status: "modified" as const }));
  const packages = await findPackages(files, await readFiles(WORKSPACE_FILES), readFiles);
  return [...Map.groupBy(packages, ({ name }) => name)].map(([name, members]) => ({
    name,
    paths: members.map(({ folder }) => `${folder.replace(/[\\*?[\]{}!]/g, "\\$&")}/**`),
    reason: members.map(({ folder }) => folder).join(", "),
  }));
}

/** The workspace's packages, then the scopes that history uses most. */
export async function suggestScopes(repository: Repository, { scopes }: HouseStyle): Promise<SuggestedScope[]> {
  const packages = await workspaceScopes(repository);
  const used = scopes
    .filter(
      ([name, uses]) => uses >= LEAST_USES && !packages.some((each) => each.name.toLowerCase() === name.toLowerCase()),
    )
    .slice(0, MOST_FROM_HISTORY)
    .map(([name, uses]) => ({ name, reason: `in ${uses} commits` }));
  return [...packages, ...used].filter(({ name }) => isScopeName(name));
}
