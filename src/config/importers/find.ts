import { sep } from "node:path";
import { Failure } from "../../failure.ts";
import type { Layer } from "../config.ts";
import type { Places } from "../places.ts";
import { type SearchPlaces, TOOLS, type Tool } from "./table.ts";

async function readWith(tool: Tool, path: string, places: Places, owner: Layer["owner"]): Promise<Layer | undefined> {
  const imported = await (await tool.load()).read(path, places);
  // As in a native file, what is not set has no key.
  return imported && { ...imported, config: JSON.parse(JSON.stringify(imported.config)), tool: tool.name, owner };
}

/**
 * The settings of the first other tool that has a file. A project's layer already holds what that tool would take
 * from the user's own files, so beside one there is no user's layer.
 */
export async function findForeignLayer(places: SearchPlaces, level: "project" | "user"): Promise<Layer | undefined> {
  for (const tool of TOOLS) {
    for (const path of tool[level]?.(places, tool.names) ?? []) {
      const layer = await readWith(tool, path, places, level === "user" ? "user" : "repository");
      if (layer) return level === "user" && (await findForeignLayer(places, "project")) ? undefined : layer;
    }
  }
  return undefined;
}

/** A file given by its path, known by how its name ends. Undefined when it is no other tool's. */
export async function importFile(path: string, places: Places): Promise<Layer | undefined> {
  const slashed = path.replaceAll(sep, "/");
  const tool = TOOLS.find(({ names }) => names.some((name) => slashed.endsWith(name)));
  return tool && readWith(tool, path, places, "repository");
}

/** Adds an option to a modifiable list, in the file that the list came from. */
export async function saveForeignOption(layer: Layer, fieldName: string, value: string): Promise<void> {
  const importer = await TOOLS.find(({ name }) => name === layer.tool)?.load();
  const [path] = layer.files;
  if (!importer?.saveOption || !path) throw new Failure("refused", `${layer.tool}'s config takes no new options.`);
  await importer.saveOption(path, fieldName, value);
}
