import { fileName } from "../../text/paths.ts";
import { looksSecret, namesSecret } from "../../text/secrets.ts";
import type { SettingFact } from "../facts.ts";
import { Pairing } from "../pairing.ts";
import { type Data, type Table, textAt } from "./data.ts";
import type { ManifestChange } from "./dependencies.ts";

type Setting = Omit<SettingFact, "path">;

const MAX_SETTINGS = 100;
const MAX_VALUE_LENGTH = 100;
const LABEL_KEYS = ["id", "name", "uses", "repo", "artifactId", "package-ecosystem"];

export function compareSettings({ file, before, after }: ManifestChange): SettingFact[] {
  if (!before.settings || !after.settings) return [];
  const options = new Pairing(before.requirements, after.requirements).joinBy(
    (each) => each.options && `${each.name} ${each.development}`,
  );
  return [
    ...compareTables([], before.settings, after.settings),
    ...options.pairs.flatMap(([was, is]) => compare(["dependencies", is.name], was.options, is.options)),
  ]
    .filter(({ key }) => file.role !== "ci" || !isAboutJobs(key))
    .slice(0, MAX_SETTINGS)
    .map(({ key, change, from, to }) => {
      const isPrivate = [fileName(file.path), ...key].some((name) => namesSecret(name) || name.endsWith("_auth"));
      return { key, change, from: quotable(from, isPrivate), to: quotable(to, isPrivate), path: file.path };
    });
}

/** Which jobs and steps there are is told by job facts. */
function isAboutJobs(key: string[]): boolean {
  return key[0] === "jobs" && (key.length <= 2 || key.at(-1) === "steps");
}

function compare(key: string[], before: Data | undefined, after: Data | undefined): Setting[] {
  if (Bun.deepEquals(before, after)) return [];
  if (before === undefined) return [oneSided(key, "added", after)];
  if (after === undefined) return [oneSided(key, "removed", before)];
  if (before instanceof Map && after instanceof Map) return compareTables(key, before, after);
  const inside = Array.isArray(before) && Array.isArray(after) ? compareItems(key, before, after) : [];
  return inside.length > 0 ? inside : [{ key, change: "changed", from: textAt(before), to: textAt(after) }];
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
  return change === "added" ? { key, change, to: textAt(value) } : { key, change, from: textAt(value) };
}

/** A value that a message may quote: short, on one line, and no credential. */
function quotable(value: string | undefined, isPrivate: boolean): string | undefined {
  if (!value || value.length > MAX_VALUE_LENGTH || value.includes("\n")) return undefined;
  if (value === "true" || value === "false") return value;
  return isPrivate || looksSecret(value) ? undefined : value;
}
