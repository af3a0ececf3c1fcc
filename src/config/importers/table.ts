import type { Places } from "../places.ts";
import { commitlintOuterFiles, commitlintProjectFiles } from "./commitlint/names.ts";
import type { Importer } from "./importer.ts";
import { nearestFirst, pathsIn, projectRoot, type SearchPlaces } from "./lookup.ts";
import { OMNI_DEV_GUIDELINES, omniDevFolders, omniDevUserFiles } from "./omni-dev/names.ts";
import { SMART_COMMIT_USER_FILE } from "./smart-commit/names.ts";

export interface Tool {
  name: string;
  /** What its files are called, which tells whose a file given with `--config` is. */
  names: readonly string[];
  /** The paths that exist, in the order in which the tool tries them. */
  project(places: SearchPlaces, names: readonly string[]): string[];
  user?(places: Places, names: readonly string[]): string[];
  load(): Promise<Importer>;
}

function inRoot(places: Places, names: readonly string[]): string[] {
  return pathsIn(places, [projectRoot(places)], names);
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
