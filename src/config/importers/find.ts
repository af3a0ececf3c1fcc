import { sep } from "node:path";
import { Failure } from "../../failure.ts";
import type { Layer } from "../config.ts";
import type { Places } from "../places.ts";
import { isCommitlintFile } from "./commitlint/names.ts";
import type { SearchPlaces } from "./lookup.ts";
import { COMMITLINT, TOOLS, type Tool } from "./table.ts";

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
