import { dirname } from "node:path";
import { foldersUp, type Places } from "../places.ts";
import { commitlintOuterFiles, commitlintProjectFiles } from "./commitlint/names.ts";
import type { Importer } from "./importer.ts";
import { pathsIn, projectRoot } from "./lookup.ts";

export type SearchPlaces = Places & { contextDir?: string; guidelines?: string };

export interface Tool {
  name: string;
  /** What its files are called, which tells whose a file given with `--config` is. */
  names: readonly string[];
  /** The paths that exist, in the order in which the tool tries them. */
  project(places: SearchPlaces, names: readonly string[]): string[];
  user?(places: Places, names: readonly string[]): string[];
  load(): Promise<Importer>;
}

export const SMART_COMMIT_USER_FILE = ".smart-commit-config.json";
export const OMNI_DEV_GUIDELINES = "commit-guidelines.md";

function inRoot(places: Places, names: readonly string[]): string[] {
  return pathsIn(places, [projectRoot(places)], names);
}

function nearestFirst(places: Places, names: readonly string[]): string[] {
  return pathsIn(places, foldersUp(places.directory, projectRoot(places)), names);
}

/** A folder that the user names turns the search off. It may hold gitmit's own config and nothing of omni-dev's. */
function omniDevFolders(places: SearchPlaces, names: readonly string[]): string[] {
  const { contextDir } = places;
  // In the home folder, `.omni-dev` is the user's and no project's.
  if (!contextDir) return nearestFirst(places, [".omni-dev"]).filter((folder) => dirname(folder) !== places.home);
  const inside = names.flatMap((name) => [name, `local/${name}`]);
  return pathsIn(places, [contextDir], inside).length > 0 ? [contextDir] : [];
}

export function omniDevUserFiles(places: Places, names: readonly string[]): string[] {
  const under = (folder: string): string[] => names.map((name) => `${folder}/${name}`);
  return [...pathsIn(places, [places.xdg], under("omni-dev")), ...pathsIn(places, [places.home], under(".omni-dev"))];
}

/** The first tool that has a file is the one that is read, so those that describe a whole message come first. */
export const TOOLS: readonly Tool[] = [
  {
    name: "git-com",
    names: [".git-com.yaml", ".git-com.yml"],
    project: inRoot,
    load: () => import("./git-com/read.ts"),
  },
  {
    name: "Comet",
    names: [".comet.toml"],
    project: inRoot,
    user: (places) => [
      ...pathsIn(places, [places.xdg], ["comet/.comet.toml"]),
      ...(process.platform === "darwin"
        ? pathsIn(places, [places.home], ["Library/Application Support/comet/.comet.toml"])
        : []),
    ],
    load: () => import("./comet.ts"),
  },
  {
    name: "git-consistent",
    names: [".git_consistent", "git_consistent"].flatMap((stem) => [`${stem}.yaml`, `${stem}.yml`, stem]),
    project: inRoot,
    user: (places, names) => pathsIn(places, [places.home], names),
    load: () => import("./git-consistent.ts"),
  },
  {
    name: "Smart Commit",
    names: [".smartcommitrc.json", SMART_COMMIT_USER_FILE],
    project: (places) => nearestFirst(places, [".smartcommitrc.json"]),
    user: (places) => pathsIn(places, [places.home], [SMART_COMMIT_USER_FILE]),
    load: () => import("./smart-commit/read.ts"),
  },
  {
    name: "devflow",
    names: [".devflow/config.json", ".devflow.json"],
    project: nearestFirst,
    load: () => import("./devflow/read.ts"),
  },
  {
    name: "omni-dev",
    names: ["scopes.yaml", "commit-rules.yaml", OMNI_DEV_GUIDELINES],
    project: omniDevFolders,
    user: omniDevUserFiles,
    load: () => import("./omni-dev/read.ts"),
  },
  {
    name: "mx-workflow",
    names: ["references/scope-mappings.md", ".claude/references/scope-mappings.md", "scope-mappings.md"],
    project: inRoot,
    load: () => import("./mx-workflow.ts"),
  },
];

/** It is read beside the others: their files say how a message is written, and its own what is allowed. */
export const COMMITLINT: Tool = {
  name: "commitlint",
  names: [],
  project: commitlintProjectFiles,
  user: commitlintOuterFiles,
  load: () => import("./commitlint/read.ts"),
};
