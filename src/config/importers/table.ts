import { sep } from "node:path";
import { Failure } from "../../failure.ts";
import type { Layer } from "../config.ts";
import type { Places } from "../places.ts";
import {
  commitlintOuterFiles,
  commitlintProjectFiles,
  isCommitlintFile,
  nearestFirst,
  OMNI_DEV_GUIDELINES,
  omniDevFolders,
  omniDevUserFiles,
  pathsIn,
  projectRoot,
  type SearchPlaces,
  SMART_COMMIT_USER_FILE,
} from "./search.ts";

export type Imported = Pick<Layer, "config" | "files" | "warnings" | "guidelines" | "script" | "where">;

/** The module that reads one tool's files. */
interface Importer {
  /** Undefined for a file of the same name that belongs to another program. */
  read(path: string, places: SearchPlaces): Promise<Imported | undefined>;
  saveOption?(path: string, fieldName: string, value: string): Promise<void>;
}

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
    load: () => import("./git-com.ts"),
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
    load: () => import("./smart-commit.ts"),
  },
  {
    name: "devflow",
    names: [".devflow/config.json", ".devflow.json"],
    project: nearestFirst,
    load: () => import("./devflow.ts"),
  },
  {
    name: "omni-dev",
    names: ["scopes.yaml", "commit-rules.yaml", OMNI_DEV_GUIDELINES],
    project: omniDevFolders,
    user: omniDevUserFiles,
    load: () => import("./omni-dev.ts"),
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
  load: () => import("./commitlint/importer.ts"),
};

type Level = "project" | "user";

async function readWith(tool: Tool, path: string, places: Places, owner: Layer["owner"]): Promise<Layer | undefined> {
  const imported = await (await tool.load()).read(path, places);
  // As in a native file, what is not set has no key.
  return imported && { ...imported, config: JSON.parse(JSON.stringify(imported.config)), tool: tool.name, owner };
}

async function firstLayer(tools: readonly Tool[], places: SearchPlaces, level: Level): Promise<Layer | undefined> {
  for (const tool of tools) {
    for (const path of tool[level]?.(places, tool.names) ?? []) {
      const layer = await readWith(tool, path, places, level === "user" ? "user" : "repository");
      if (layer) return layer;
    }
  }
  return undefined;
}

/**
 * The settings of the first other tool that has a file. A project's layer already holds what that tool would take
 * from the user's own files, so beside one there is no user's layer.
 */
export async function findForeignLayer(places: SearchPlaces, level: Level): Promise<Layer | undefined> {
  const layer = await firstLayer(TOOLS, places, level);
  return layer && level === "user" && (await firstLayer(TOOLS, places, "project")) ? undefined : layer;
}

export function findCommitlintLayer(places: Places, level: Level): Promise<Layer | undefined> {
  return firstLayer([COMMITLINT], places, level);
}

/** A file given by its path, known by how its name ends. Undefined when it is no other tool's. */
export async function importFile(path: string, places: Places): Promise<Layer | undefined> {
  const slashed = path.replaceAll(sep, "/");
  const named = TOOLS.find(({ names }) => names.some((name) => slashed.endsWith(name)));
  const tool = named ?? (isCommitlintFile(path) ? COMMITLINT : undefined);
  return tool && readWith(tool, path, places, "repository");
}

/** Adds an option to a modifiable list, in the file that the list came from. */
export async function saveForeignOption(layer: Layer, fieldName: string, value: string): Promise<void> {
  const importer = await TOOLS.find(({ name }) => name === layer.tool)?.load();
  const [path] = layer.files;
  if (!importer?.saveOption || !path) throw new Failure("refused", `${layer.tool}'s config takes no new options.`);
  await importer.saveOption(path, fieldName, value);
}
