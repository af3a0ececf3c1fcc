import { basename, join, relative, resolve } from "node:path";
import type { Layer, Settings } from "../config/config.ts";
import { checkWritable, writeConfigText } from "../config/edit/write.ts";
import { importFile } from "../config/importers/table.ts";
import { type ConfigFlags, loadSettings, requestFor, type SettingsRequest } from "../config/load.ts";
import {
  FILE_NAMES,
  isInside,
  nearestFiles,
  type Places,
  placesAround,
  projectFiles,
  userFiles,
} from "../config/places.ts";
import { Failure } from "../failure.ts";
import { findRepository, type Repository } from "../git/repository.ts";
import { ignoreLocally } from "../git/write/stage.ts";
import { usageFailure } from "./arguments.ts";
import { canPrompt } from "./output.ts";

/** Where a config command runs, which need not be in a repository. */
export interface ConfigLocation {
  repository: Repository | undefined;
  places: Places;
  request: SettingsRequest;
}

export interface TargetFlags extends ConfigFlags {
  global?: boolean;
  local?: boolean;
}

export async function locateConfig(directory: string, flags: ConfigFlags): Promise<ConfigLocation> {
  const repository = await findRepository(directory);
  const root = repository?.root;
  return { repository, places: placesAround(directory, root), request: requestFor(directory, root, flags) };
}

/** The one of gitmit's own files that the flags point at. It need not exist yet. */
export async function targetFile({ places }: ConfigLocation, flags: TargetFlags): Promise<string> {
  if ([flags.global, flags.local, flags.config].filter(Boolean).length > 1) {
    throw usageFailure("--global, --local and --config each name a file. Use one of them.");
  }
  const { directory, root, xdg } = places;
  if (flags.config) {
    const path = resolve(directory, flags.config);
    const tool = (await importFile(path, places))?.tool;
    if (tool) throw usageFailure(`${path} is ${tool}'s file. gitmit init --convert makes one of gitmit's own from it.`);
    return path;
  }
  if (flags.global) {
    if (!xdg) throw usageFailure("--global needs HOME or XDG_CONFIG_HOME to be set.");
    return userFiles(places)[0] ?? join(xdg, "gitmit", "config.yaml");
  }
  const [found] = flags.local ? nearestFiles(places, FILE_NAMES.local) : projectFiles(places);
  if (found) return found;
  if (!root)
    throw usageFailure(`${directory} is not in a git repository with a work tree. Use --global for your own settings.`);
  return join(root, flags.local ? ".gitmit.local.yaml" : ".gitmit.yaml");
}

export function rootOf({ places }: ConfigLocation): string {
  return places.root ?? places.directory;
}

export async function saveFile(location: ConfigLocation, path: string, text: string): Promise<void> {
  const { repository } = location;
  checkWritable(path, rootOf(location));
  if (repository && FILE_NAMES.local.includes(basename(path))) await ignoreLocally(repository, basename(path));
  writeConfigText(path, text, rootOf(location));
}

/** From the repository's root, or the home folder. */
export function shortPath(location: ConfigLocation, path: string): string {
  const [root, { home }] = [rootOf(location), location.places];
  if (isInside(root, path)) return relative(root, path);
  return home && isInside(home, path) ? join("~", relative(home, path)) : path;
}

export function layerName(location: ConfigLocation, { files: [path], tool }: Layer): string {
  return path === undefined ? tool : shortPath(location, path) + (tool === "gitmit" ? "" : ` (${tool})`);
}

/** Returns only if the user agrees, by answering or by the flag. */
export async function requireConsent(question: string, isGiven: boolean | undefined, flag: string): Promise<void> {
  if (isGiven) return;
  if (!canPrompt()) throw usageFailure(`${question} There is no terminal to ask on: ${flag} agrees.`);
  const { confirm } = await import("../prompt/choose.ts");
  if (!(await confirm(question, false))) throw new Failure("cancelled", "Nothing was changed.");
}

/** The settings as they would be with this text in the file. A fault is thrown before anything is written. */
export async function settingsWith({ request }: ConfigLocation, path: string, text: string): Promise<Settings> {
  try {
    return await loadSettings({ ...request, pending: new Map([[path, text]]) });
  } catch (error) {
    throw error instanceof Failure ? error.withHints("Nothing was saved.") : error;
  }
}
