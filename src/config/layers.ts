import { statSync } from "node:fs";
import { dirname } from "node:path";
import type { Layer } from "./config.ts";
import { findCommitlintLayer, findForeignLayer, importFile } from "./importers/find.ts";
import type { Reading } from "./native.ts";
import {
  FILE_NAMES,
  filesIn,
  isInside,
  nearestFiles,
  type Places,
  projectFiles,
  realPath,
  userFiles,
} from "./places.ts";
import { configFailure, regularFile } from "./text-file.ts";

/** What the command line adds to the files that are found. Paths are absolute. */
export interface NamedConfig {
  config?: string;
  contextDir?: string;
  guidelines?: string;
}

/** The first of files that could each be the one. */
async function nativeLayers(files: string[], owner: Layer["owner"], reading: Reading): Promise<Layer[]> {
  const [path, ...passedOver] = files;
  if (path === undefined) return [];
  const { readNativeLayers } = await import("./native.ts");
  const layers = await readNativeLayers(path, owner, reading);
  layers[0]?.warnings.push(...passedOver.map((other) => `${other}: not read, because ${path} comes first.`));
  return layers;
}

/** A path in the work tree is the repository's even when the user names it, and so is a link to or from one. */
function ownerOf(path: string, { root }: Places): Layer["owner"] {
  const forms = [path, realPath(path), realPath(dirname(path))];
  return root && forms.some((form) => isInside(root, form)) ? "repository" : "user";
}

async function namedFileLayers(path: string, places: Places, reading: Reading): Promise<Layer[]> {
  if (!regularFile(path) && !reading.pending?.has(path)) {
    throw configFailure(path, "no such config file. Check --config and GITMIT_CONFIG.");
  }
  const owner = ownerOf(path, places);
  const foreign = await importFile(path, places);
  return foreign ? [{ ...foreign, owner }] : nativeLayers([path], owner, reading);
}

async function contextLayers(contextDir: string, places: Places, reading: Reading): Promise<Layer[]> {
  if (!statSync(contextDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw configFailure(contextDir, "no such folder. Check --context-dir and OMNI_DEV_CONFIG_DIR.");
  }
  const files = filesIn(places, contextDir, [...FILE_NAMES.project, ...FILE_NAMES.xdg]);
  return nativeLayers(files, ownerOf(files[0] ?? contextDir, places), reading);
}

async function guidelinesLayer(path: string, places: Places): Promise<Layer> {
  const { readNamedGuidelines } = await import("./guidelines/apply.ts");
  return { ...readNamedGuidelines(path), tool: "guidelines", owner: ownerOf(path, places) };
}

/** Every layer that applies, strongest first. */
export async function findLayers(places: Places, named: NamedConfig, pending?: Reading["pending"]): Promise<Layer[]> {
  const { config, contextDir, guidelines } = named;
  const reading = { workTree: places.root, pending };
  const given = config ? await namedFileLayers(config, places, reading) : [];
  const foreign = await findForeignLayer({ ...places, contextDir, guidelines }, "project");
  const isNamed = contextDir !== undefined && foreign?.tool === "omni-dev";
  // commitlint reads one file: the one that is named, or else the first that it finds.
  const seeksCommitlint = given[0]?.tool !== "commitlint";
  const commitlint = seeksCommitlint ? await findCommitlintLayer(places, "project") : undefined;
  return [
    guidelines ? await guidelinesLayer(guidelines, places) : [],
    given,
    contextDir ? await contextLayers(contextDir, places, reading) : [],
    isNamed ? foreign : [],
    await nativeLayers(nearestFiles(places, FILE_NAMES.local), "repository", reading),
    await nativeLayers(nearestFiles(places, FILE_NAMES.legacy), "repository", reading),
    await nativeLayers(projectFiles(places), "repository", reading),
    isNamed ? [] : (foreign ?? []),
    commitlint ?? [],
    await nativeLayers(userFiles(places), "user", reading),
    (await findForeignLayer({ ...places, guidelines }, "user")) ?? [],
    (seeksCommitlint && !commitlint && !foreign && (await findCommitlintLayer(places, "user"))) || [],
  ].flat();
}
