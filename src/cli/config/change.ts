import { rmSync } from "node:fs";
import { findKey, readValue } from "../../config/edit/keys.ts";
import { withoutSetting, withSetting } from "../../config/edit/setting.ts";
import { keepBackup } from "../../config/edit/write.ts";
import { loadSettings } from "../../config/load.ts";
import { sourceOf } from "../../config/merge.ts";
import { isInside } from "../../config/places.ts";
import type { Settings } from "../../config/settings.ts";
import { readConfigText, regularFile } from "../../config/text-file.ts";
import { isTrusted, runnablesOf } from "../../config/trust.ts";
import { Failure } from "../../failure.ts";
import { lockFile } from "../../storage/lock.ts";
import { usageFailure } from "../arguments.ts";
import { printWarnings } from "../config-flags.ts";
import { notice, print } from "../output.ts";
import type { Action } from "./flags.ts";
import { layerName, requireConsent, rootOf, saveFile, shortPath, targetFile, type Workplace } from "./workplace.ts";

const AI_KEYS = ["ai", "engine", "ollama"];

/** The settings as they would be with this text in the file. A fault is thrown before anything is written. */
export async function settingsWith({ request }: Workplace, path: string, text: string): Promise<Settings> {
  try {
    return await loadSettings({ ...request, pending: new Map([[path, text]]) });
  } catch (error) {
    throw error instanceof Failure
      ? new Failure(error.kind, `${error.message}\nNothing was saved.`, { cause: error.cause })
      : error;
  }
}

export const set: Action = async (workplace, flags, [name = "", given = ""]) => {
  const [key, path] = [findKey(name), await targetFile(workplace, flags)];
  if (AI_KEYS.includes(key.path[0] ?? "") && !flags.global && isInside(rootOf(workplace), path)) {
    throw usageFailure(`${name} is never read from a repository's files. Add --global.`);
  }
  using _lock = flags["dry-run"] ? undefined : lockFile(path);
  const text = await withSetting(path, readConfigText(path) ?? "", key.path, await readValue(key, given));
  const settings = await settingsWith(workplace, path, text);
  printWarnings(settings);
  if (flags["dry-run"]) return void print(text.trimEnd());
  await saveFile(workplace, path, text);
  notice(`Set ${name} in ${shortPath(workplace, path)}.`);
  const source = sourceOf(settings.layers, key.path);
  if (source && source.files[0] !== path) notice(`Here, ${layerName(workplace, source)} overrides it.`);
  if (runnablesOf(settings).some((runnable) => runnable.name === name && !isTrusted(settings.root, runnable))) {
    notice("It runs once you agree to it with gitmit config trust.");
  }
};

export const reset: Action = async (workplace, flags, [name]) => {
  const path = await targetFile(workplace, flags);
  const file = shortPath(workplace, path);
  if (!regularFile(path)) throw new Failure("nothing-to-do", `There is no ${file}.`);
  if (name === undefined) {
    if (flags["dry-run"]) return void print(`Would remove ${file}, and keep a backup.`);
    await requireConsent(`Remove ${file}?`, flags.yes, "--yes");
    const backup = keepBackup(path);
    rmSync(path);
    return notice(`Removed ${file}. Its backup is ${shortPath(workplace, backup)}.`);
  }
  using _lock = flags["dry-run"] ? undefined : lockFile(path);
  // A key that gitmit does not know can be removed too.
  const old = readConfigText(path) ?? "";
  const text =
    (await withoutSetting(path, old, name.split("."))) ?? (await withoutSetting(path, old, findKey(name).path));
  if (text === undefined) throw new Failure("nothing-to-do", `${file} does not set ${name}.`);
  // A config that is broken already may take several steps to mend.
  if (await loadSettings(workplace.request).catch(() => undefined)) await settingsWith(workplace, path, text);
  if (flags["dry-run"]) return void print(text.trimEnd());
  await saveFile(workplace, path, text);
  notice(`Removed ${name} from ${file}.`);
};
