import { dirname, join, resolve } from "node:path";
import type { Layer } from "./config.ts";
import { configuredConvention } from "./convention.ts";
import { findLayers } from "./layers.ts";
import { layersInForce, mergeLayers } from "./merge.ts";
import { placesAround } from "./places.ts";
import type { Settings } from "./settings.ts";
import { encodingWarnings } from "./text-file.ts";
import { layerTemplates, readUserTemplates } from "./user-templates.ts";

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
