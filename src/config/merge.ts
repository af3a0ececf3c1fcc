import { parseFormat } from "../convention/format.ts";
import type { Field } from "../convention/model.ts";
import type { Config, Layer } from "./config.ts";
import { isTable, type KeyPath, valueAt } from "./syntax/parsed.ts";

const CONVENTION_KEYS = new Set(["types", "format", "fields", "footers", "headerLimit", "bodyWidth"]);

/** Tables merge key by key. Anything else, a list too, is replaced. */
function overlay(under: unknown, over: unknown): unknown {
  if (!isTable(under) || !isTable(over)) return over ?? under;
  const keys = new Set([...Object.keys(under), ...Object.keys(over)]);
  return Object.fromEntries([...keys].map((key) => [key, overlay(valueAt(under, [key]), valueAt(over, [key]))]));
}

/** By name. A new field comes after the inherited ones. */
export function mergeFields(inherited: readonly Field[], changes: readonly Field[]): Field[] {
  const byName = new Map(inherited.map((field) => [field.name, field]));
  for (const change of changes) byName.set(change.name, overlay(byName.get(change.name), change) as Field);
  return [...byName.values()];
}

export function placedNames(format: string): string[] {
  return parseFormat(format).flatMap((part) => (typeof part === "string" ? [] : part.field));
}

/** Whether it gives a format, and a field for each place in it. */
export function isWholeConvention({ format, fields = [] }: Config): boolean {
  return format !== undefined && placedNames(format).every((name) => fields.some((field) => field.name === name));
}

/** The layers without what a whole convention above them replaces. */
export function layersInForce(layers: readonly Layer[]): Layer[] {
  const whole = layers.findIndex(({ config, extending }) => !extending && isWholeConvention(config));
  return layers.map((layer, position) => {
    if (whole < 0 || position <= whole) return layer;
    const kept = Object.entries(layer.config).filter(([key]) => !CONVENTION_KEYS.has(key));
    return { ...layer, config: Object.fromEntries(kept) };
  });
}

export function mergeLayers(layers: readonly Layer[]): Config {
  return layers.reduceRight<Config>((under, { config: over }) => {
    const merged = overlay(under, over) as Config;
    return under.fields && over.fields ? { ...merged, fields: mergeFields(under.fields, over.fields) } : merged;
  }, {});
}

/** An item of a list is addressed by its name or value, as in `fields.subject.maxLength`. */
export function positionOf(items: readonly unknown[], key: string | number): number {
  const names = items.map((item) => (isTable(item) ? (item.name ?? item.value) : item));
  return names.findIndex((name) => String(name) === String(key));
}

export function settingAt(config: unknown, keyPath: KeyPath): unknown {
  return keyPath.reduce((value, key) => valueAt(value, [Array.isArray(value) ? positionOf(value, key) : key]), config);
}

/** The layer that decides a setting. */
export function sourceOf(layers: readonly Layer[], keyPath: KeyPath): Layer | undefined {
  return layers.find(({ config }) => settingAt(config, keyPath) !== undefined);
}
