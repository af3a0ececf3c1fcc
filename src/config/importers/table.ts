import { resolve } from "node:path";
import type { Importer, Places } from "./importer.ts";
import { filesIn, foldersUpToRoot, projectRoot } from "./lookup.ts";

export interface Tool {
  name: string;
  /** What its files are called, which tells whose a file given with `--config` is. */
  names: readonly string[];
  /** The paths that exist, in the order in which the tool tries them. */
  project(places: Places, names: readonly string[]): string[];
  user?(places: Places, names: readonly string[]): string[];
  load(): Promise<Importer>;
}

export const SMART_COMMIT_USER_FILE = ".smart-commit-config.json";
export const OMNI_DEV_FILES = ["scopes.yaml", "commit-rules.yaml"];

function inRoot(places: Places, names: readonly string[]): string[] {
  return filesIn(places, [projectRoot(places)], names);
}

function nearestFirst(places: Places, names: readonly string[]): string[] {
  return filesIn(places, foldersUpToRoot(places), names);
}

/** A folder that the user names turns the search off. It may hold gitmit's own config and nothing of omni-dev's. */
function omniDevFolders(places: Places, names: readonly string[]): string[] {
  const named = places.contextDir || process.env.OMNI_DEV_CONFIG_DIR;
  if (!named) return nearestFirst(places, [".omni-dev"]);
  const folder = resolve(places.directory, named);
  const inside = [...names, "commit-guidelines.md"].flatMap((name) => [name, `local/${name}`]);
  return filesIn(places, [folder], inside).length > 0 ? [folder] : [];
}

export function omniDevUserFiles(places: Places, names: readonly string[]): string[] {
  const under = (folder: string): string[] => names.map((name) => `${folder}/${name}`);
  return [...filesIn(places, [places.xdg], under("omni-dev")), ...filesIn(places, [places.home], under(".omni-dev"))];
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
      ...filesIn(places, [places.xdg], ["comet/.comet.toml"]),
      ...(process.platform === "darwin"
        ? filesIn(places, [places.home], ["Library/Application Support/comet/.comet.toml"])
        : []),
    ],
    load: () => import("./comet.ts"),
  },
  {
    name: "git-consistent",
    names: [".git_consistent", "git_consistent"].flatMap((stem) => [`${stem}.yaml`, `${stem}.yml`, stem]),
    project: inRoot,
    user: (places, names) => filesIn(places, [places.home], names),
    load: () => import("./git-consistent.ts"),
  },
  {
    name: "Smart Commit",
    names: [".smartcommitrc.json", SMART_COMMIT_USER_FILE],
    project: (places) => nearestFirst(places, [".smartcommitrc.json"]),
    user: (places) => filesIn(places, [places.home], [SMART_COMMIT_USER_FILE]),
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
    names: OMNI_DEV_FILES,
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
