import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Layer, Settings } from "./config.ts";
import { configuredConvention } from "./convention.ts";
import { configFailure, encodingWarnings, regularFile } from "./document.ts";
import { findCommitlintLayer, findForeignLayer, importFile } from "./importers/table.ts";
import { layersInForce, mergeLayers } from "./merge.ts";
import type { ReadOptions } from "./native.ts";
import {
  FILE_NAMES,
  filesIn,
  isInside,
  nearestFiles,
  type Places,
  placesAround,
  projectFiles,
  realPath,
  userFiles,
} from "./places.ts";
import { layerTemplates, readUserTemplates } from "./user-templates.ts";

/** What the command line adds to the files that are found. Paths are absolute. */
export interface NamedConfig {
  config?: string;
  contextDir?: string;
  guidelines?: string;
}

/** The first of files that could each be the one. */
async function nativeLayers(files: string[], owner: Layer["owner"], options: ReadOptions): Promise<Layer[]> {
  const [path, ...passedOver] = files;
  if (path === undefined) return [];
  const { readNativeLayers } = await import("./native.ts");
  const layers = await readNativeLayers(path, owner, options);
  layers[0]?.warnings.push(...passedOver.map((other) => `${other}: not read, because ${path} comes first.`));
  return layers;
}

/** A path in the work tree is the repository's even when the user names it, and so is a link to or from one. */
function ownerOf(path: string, { root }: Places): Layer["owner"] {
  const forms = [path, realPath(path), realPath(dirname(path))];
  return root && forms.some((form) => isInside(root, form)) ? "repository" : "user";
}

async function namedFileLayers(path: string, places: Places, options: ReadOptions): Promise<Layer[]> {
  if (!regularFile(path) && !options.pending?.has(path)) {
    throw configFailure(path, "no such config file. Check --config and GITMIT_CONFIG.");
  }
  const owner = ownerOf(path, places);
  const foreign = await importFile(path, places);
  return foreign ? [{ ...foreign, owner }] : nativeLayers([path], owner, options);
}

async function contextLayers(contextDir: string, places: Places, options: ReadOptions): Promise<Layer[]> {
  if (!statSync(contextDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw configFailure(contextDir, "no such folder. Check --context-dir and OMNI_DEV_CONFIG_DIR.");
  }
  const files = filesIn(places, contextDir, [...FILE_NAMES.project, ...FILE_NAMES.xdg]);
  return nativeLayers(files, ownerOf(files[0] ?? contextDir, places), options);
}

async function guidelinesLayer(path: string, places: Places): Promise<Layer> {
  const { readNamedGuidelines } = await import("./guidelines/apply.ts");
  return { ...readNamedGuidelines(path), tool: "guidelines", owner: ownerOf(path, places) };
}

/** Every layer that applies, strongest first. */
async function findLayers(places: Places, named: NamedConfig, pending?: ReadOptions["pending"]): Promise<Layer[]> {
  const { config, contextDir, guidelines } = named;
  const options = { workTree: places.root, pending };
  const given = config ? await namedFileLayers(config, places, options) : [];
  const foreign = await findForeignLayer({ ...places, contextDir, guidelines }, "project");
  const isNamed = contextDir !== undefined && foreign?.tool === "omni-dev";
  // commitlint reads one file: the one that is named, or else the first that it finds.
  const seeksCommitlint = given[0]?.tool !== "commitlint";
  const commitlint = seeksCommitlint ? await findCommitlintLayer(places, "project") : undefined;
  return [
    guidelines ? await guidelinesLayer(guidelines, places) : [],
    given,
    contextDir ? await contextLayers(contextDir, places, options) : [],
    isNamed ? foreign : [],
    await nativeLayers(nearestFiles(places, FILE_NAMES.local), "repository", options),
    await nativeLayers(nearestFiles(places, FILE_NAMES.legacy), "repository", options),
    await nativeLayers(projectFiles(places), "repository", options),
    isNamed ? [] : (foreign ?? []),
    commitlint ?? [],
    await nativeLayers(userFiles(places), "user", options),
    (await findForeignLayer({ ...places, guidelines }, "user")) ?? [],
    (seeksCommitlint && !commitlint && !foreign && (await findCommitlintLayer(places, "user"))) || [],
  ].flat();
}

export interface SettingsRequest {
  directory: string;
  /** The top of the work tree. Without one, only `directory` is searched for a project's files. */
  root?: string;
  /** `--config` */
  config?: string;
  /** `--context-dir` */
  contextDir?: string;
  /** `--guidelines` */
  guidelines?: string;
  /** The texts of files that are about to be written, by path: the settings are as they would then be. */
  pending?: ReadonlyMap<string, string>;
}

/** The part of a request that a command's `CONFIG_FLAGS` give. */
export interface ConfigFlags {
  config?: string;
  "context-dir"?: string;
  guidelines?: string;
}

export function requestFor(directory: string, root: string | undefined, flags: ConfigFlags): SettingsRequest {
  return { directory, root, config: flags.config, contextDir: flags["context-dir"], guidelines: flags.guidelines };
}

/** A cloned repository must not choose where a diff is sent. */
function withoutRepositoryAi(layer: Layer): Layer {
  const { ai, ...config } = layer.config;
  if (ai === undefined || layer.owner === "user") return layer;
  const where = layer.where?.(["ai"]) ?? layer.files[0];
  const warning = `${where}: a repository cannot choose an AI back end, so that is ignored. Use gitmit config set --global.`;
  return { ...layer, config, warnings: [...layer.warnings, warning] };
}

export async function loadSettings(request: SettingsRequest): Promise<Settings> {
  const { directory, root = directory, pending } = request;
  const absolute = (path: string | undefined): string | undefined => (path ? resolve(directory, path) : undefined);
  const named = {
    config: absolute(request.config ?? process.env.GITMIT_CONFIG),
    contextDir: absolute(request.contextDir ?? process.env.OMNI_DEV_CONFIG_DIR),
    guidelines: absolute(request.guidelines),
  };
  const found = await findLayers(placesAround(directory, request.root, pending?.keys()), named, pending);
  const layers = layersInForce(found.map(withoutRepositoryAi));
  const config = mergeLayers(layers);
  const warnings = layers.flatMap((layer) => [...layer.files.flatMap(encodingWarnings), ...layer.warnings]);
  if (config.format !== undefined || config.fields || config.footers) {
    const { checkConvention } = await import("./check-convention.ts");
    warnings.push(...checkConvention(config, layers));
  }
  if (layers.some((layer) => layer.where && layer.config.rules)) {
    const { checkRules } = await import("./check-rules.ts");
    warnings.push(...checkRules(config, layers));
  }
  const templateFiles = new Set([root, dirname(process.execPath)].map((folder) => join(folder, "templates.json")));
  const templates = await Promise.all([...templateFiles].map(readUserTemplates));
  return {
    config,
    convention: configuredConvention(config),
    layers,
    warnings: [...new Set(warnings)],
    root,
    keywordMappings: new Map(Object.entries(config.keywordMappings ?? {})),
    templates: [...layers.flatMap(layerTemplates), ...templates.flat()],
  };
}

/**
 * Whatever lints must call this once, with all its messages, before it gives a verdict. It throws when the rules could
 * not all be read, as from a script that is not trusted. It gives the messages that a trusted script's `ignores` exempt.
 */
export async function exemptByScript({ config, layers }: Settings, messages: readonly string[]): Promise<Set<string>> {
  const { script, files = [] } = layers.find((layer) => layer.script) ?? {};
  if (script?.obstacle) throw configFailure(script.obstacle.where, script.obstacle.cause);
  const missing = script?.pluginRules?.find((name) => config.rules?.[name]?.severity !== "off");
  if (missing) {
    const hints = [`To lint without it, put "${missing}: off" under rules in .gitmit.yaml.`];
    throw configFailure(String(files[0]), `${missing} is a plugin's rule, and gitmit cannot run plugins.`, { hints });
  }
  return new Set(await script?.ignored?.(messages));
}
