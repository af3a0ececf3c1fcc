import type { Convention } from "../convention/model.ts";
import type { Config, Layer } from "./config.ts";
import { settingAt } from "./merge.ts";
import { isTable } from "./syntax/parsed.ts";

export interface EffectiveSetting {
  key: string;
  value: unknown;
  /** Strongest first. Only a field takes its parts from several. Empty when no file or preset sets it. */
  layers: Layer[];
}

const DEFAULTS: Config = {
  scopeMatching: "specific",
  commit: { autoAdd: false, sign: false, signoff: false, push: false },
  ai: { enabled: false },
};

/** All settings as they apply, with the convention in force and the defaults filled in. */
export function effectiveConfig(config: Config, convention: Convention): Config {
  const { format, footers, headerLimit, bodyWidth, fields } = convention;
  const ordered = { format, footers, headerLimit, bodyWidth, fields };
  return {
    ...ordered,
    ...DEFAULTS,
    ...config,
    ...ordered,
    commit: { ...DEFAULTS.commit, ...config.commit },
    ai: { ...DEFAULTS.ai, ...config.ai },
  };
}

function partsOf(key: string, value: unknown): [string[], unknown][] {
  if (isTable(value)) return Object.entries(value).map(([name, part]) => [[key, name], part]);
  if (key !== "fields" && key !== "scopes") return [[[key], value]];
  return (value as { name: string }[]).map(({ name, ...details }) => [[key, name], details]);
}

/** One entry for each key, or for each part of a table, with the layers that give it. */
export function listSettings(config: Config, layers: readonly Layer[]): EffectiveSetting[] {
  return Object.entries(config)
    .flatMap(([key, value]) => (value === undefined ? [] : partsOf(key, value)))
    .filter(([, value]) => value !== undefined)
    .map(([keyPath, value]) => {
      const giving = layers.filter((layer) => settingAt(layer.config, keyPath) !== undefined);
      return { key: keyPath.join("."), value, layers: keyPath[0] === "fields" ? giving : giving.slice(0, 1) };
    });
}
