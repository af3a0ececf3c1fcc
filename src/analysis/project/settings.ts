import { looksSecret, namesSecret } from "../../text/secrets.ts";
import type { SettingFact } from "../facts.ts";
import { type Data, type Table, textAt } from "./data.ts";
import type { ManifestChange } from "./dependencies.ts";
import { pairUp } from "./pairing.ts";

type Setting = Omit<SettingFact, "path">;

const MAX_SETTINGS = 100;
const MAX_VALUE_LENGTH = 100;
const LABEL_KEYS = ["id", "name", "uses", "repo", "artifactId", "package-ecosystem"];

export function compareSettings({ file, before, after }: ManifestChange): SettingFact[] {
  if (!before.settings || !after.settings) return [];
  const options = pairUp(
    before.requirements,
    after.requirements,
    (each) => each.options && `${each.name} ${each.development}`,
  );
  return [
    ...compareTables([], before.settings, after.settings),
    ...options.pairs.flatMap(([was, is]) => compare(["dependencies", is.name], was.options, is.options)),
  ]
    .slice(0, MAX_SETTINGS)
    .map((setting) => ({ ...setting, path: file.path }));
}

function compare(key: string[], before: Data | undefined, after: Data | undefined): Setting[] {
  if (Bun.deepEquals(before, after)) return [];
  if (before === undefined) return [oneSided(key, "added", after)];
  if (after === undefined) return [oneSided(key, "removed", before)];
  if (before instanceof Map && after instanceof Map) return compareTables(key, before, after);
  const inside = Array.isArray(before) && Array.isArray(after) ? compareItems(key, before, after) : [];
  return inside.length > 0 ? inside : [{ key, change: "changed", from: shown(key, before), to: shown(key, after) }];
}

function compareTables(key: string[], before: Table, after: Table): Setting[] {
  const names = new Set([...after.keys(), ...before.keys()]);
  return [...names].flatMap((name) => compare([...key, name], before.get(name), after.get(name)));
}

/** Looks inside a list only where each item is plainly the same one as before. */
function compareItems(key: string[], before: Data[], after: Data[]): Setting[] {
  if (before.length !== after.length) return [];
  const settings: Setting[][] = [];
  for (const [index, item] of after.entries()) {
    const old = before[index];
    if (Bun.deepEquals(old, item)) continue;
    const label = labelOf(item);
    if (label === undefined || label !== labelOf(old)) return [];
    settings.push(compare([...key, label], old, item));
  }
  return settings.flat();
}

function labelOf(item: Data | undefined): string | undefined {
  return LABEL_KEYS.map((name) => textAt(item, name)).find(Boolean);
}

/** A new table with a single key is named by that key: `scripts.lint`, and not `scripts`. */
function oneSided(key: string[], change: "added" | "removed", value: Data | undefined): Setting {
  const [only] = value instanceof Map && value.size === 1 ? value : [];
  if (only) return oneSided([...key, only[0]], change, only[1]);
  return change === "added" ? { key, change, to: shown(key, value) } : { key, change, from: shown(key, value) };
}

/** A value that a message may quote: short, on one line, and no credential. */
function shown(key: string[], value: Data | undefined): string | undefined {
  if (typeof value !== "string" || value === "" || value.length > MAX_VALUE_LENGTH || value.includes("\n"))
    return undefined;
  if (value === "true" || value === "false") return value;
  return key.some(namesSecret) || looksSecret(value) ? undefined : value;
}
