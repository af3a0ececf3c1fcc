import { rmSync } from "node:fs";
import { unknownName, usageFailure } from "../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../cli/command.ts";
import {
  type ConfigLocation,
  layerName,
  locateConfig,
  requireConsent,
  rootOf,
  saveFile,
  settingsWith,
  shortPath,
  type TargetFlags,
  targetFile,
} from "../cli/config-files.ts";
import { CONFIG_FLAGS, FORMAT_FLAG } from "../cli/flags.ts";
import { notice, print, printData, printWarnings } from "../cli/output.ts";
import type { Config, Layer } from "../config/config.ts";
import { conventionFor } from "../config/convention.ts";
import { readConfigText, regularFile } from "../config/document.ts";
import { withoutSetting, withSetting } from "../config/edit/setting.ts";
import { keepBackup } from "../config/edit/write.ts";
import { type EffectiveSetting, effectiveConfig, findKey, listSettings, readValue } from "../config/keys.ts";
import { loadSettings } from "../config/load.ts";
import { isWholeConvention, settingAt, sourceOf } from "../config/merge.ts";
import { readNativeLayers } from "../config/native.ts";
import { isInside } from "../config/places.ts";
import { jsonSchema } from "../config/schema/publish.ts";
import { isTable } from "../config/syntax/parsed.ts";
import { grantTrust, hasTrust, isTrusted, revokeTrust, runnablesOf } from "../config/trust.ts";
import { Failure } from "../failure.ts";
import { readHouseStyle } from "../repository/house-style.ts";
import { lockFile } from "../storage/lock.ts";
import { printableLine } from "../text/printable.ts";

const CONFIG_COMMAND_FLAGS = {
  global: { short: "g", help: "Your own file, for every repository" },
  local: { help: "Your uncommitted override, for this repository" },
  format: FORMAT_FLAG,
  revoke: { help: "With trust: forget what was trusted here" },
  "dry-run": { help: "Show what would change, and change nothing" },
  yes: { short: "y", help: "Agree without being asked" },
  ...CONFIG_FLAGS,
} as const satisfies Flags;

/** One of the things that `gitmit config` does. */
type Action = (
  location: ConfigLocation,
  flags: FlagValues<typeof CONFIG_COMMAND_FLAGS>,
  operands: string[],
) => Promise<void>;

interface View {
  config: Config;
  layers: readonly Layer[];
  sourceOf(setting: EffectiveSetting): string;
}

const LEARNED_KEY = /^(?:format$|footers$|fields\.)/;
const WORDING = new Set(["question", "help", "placeholder", "meaning"]);
const WIDEST_VALUE = 60;

/** With `--global` or `--local`, what that file alone says. */
async function openView(location: ConfigLocation, flags: TargetFlags): Promise<View> {
  const named = ({ layers }: EffectiveSetting): string[] => layers.map((layer) => layerName(location, layer));
  if (flags.global || flags.local) {
    const layers = (await readNativeLayers(await targetFile(location, flags), "user", {})).slice(0, 1);
    printWarnings({ warnings: layers.flatMap(({ warnings }) => warnings) });
    return { config: layers[0]?.config ?? {}, layers, sourceOf: (setting) => named(setting).join() };
  }
  const settings = await loadSettings(location.request);
  printWarnings(settings);
  const house = await readHouseStyle(settings.convention ? undefined : location.repository);
  const sourceOf = (setting: EffectiveSetting): string => {
    const base = house.isLearned && LEARNED_KEY.test(setting.key) ? "history" : "default";
    const isChanged = setting.key.startsWith("fields.") && !isWholeConvention(settings.config);
    return [...named(setting), ...(isChanged || setting.layers.length === 0 ? [base] : [])].join(" over ");
  };
  const convention = conventionFor(settings, () => house.convention);
  return { config: effectiveConfig(settings.config, convention), layers: settings.layers, sourceOf };
}

function brief(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map((item) => brief(isTable(item) ? item.value : item)).join(", ")}]`;
  if (!isTable(value)) return /^[^\s,"[]+(?: [^\s,"]+)*$/.test(String(value)) ? String(value) : JSON.stringify(value);
  const details = Object.entries(value).filter(([key, part]) => part !== undefined && !WORDING.has(key));
  return `{${details.map(([key, part]) => `${key}: ${brief(part)}`).join(", ")}}`;
}

function table(rows: readonly { key: string; value: unknown; source: string }[]): string {
  const cells = rows.map(({ key, value, source }) => [key, source, brief(value)].map(printableLine));
  const widths = [0, 1].map((column) => cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const pad = (cell: string, column: number): string => cell.padEnd(Math.min(widths[column] ?? 0, WIDEST_VALUE));
  return cells.map((row) => row.map(pad).join("  ")).join("\n");
}

const show: Action = async (location, flags) => {
  const { config, layers, sourceOf } = await openView(location, flags);
  const settings = listSettings(config, layers).map((each) => ({
    key: each.key,
    value: each.value,
    source: sourceOf(each),
  }));
  if (flags.format === "json" || flags.format === "yaml") {
    printData({ layers: layers.map(({ tool, files, owner }) => ({ tool, files, owner })), settings }, flags.format);
  } else if (settings.length > 0) print(table(settings));
};

const get: Action = async (location, flags, [key = ""]) => {
  const { path } = findKey(key);
  const value = settingAt((await openView(location, flags)).config, path);
  if (value === undefined) throw new Failure("nothing-to-do", `${key} is not set.`);
  if (flags.format === "json" || flags.format === "yaml") printData(value, flags.format);
  else if (typeof value === "object") printData(value, "yaml");
  else print(String(value));
};

export const validate: Action = async (location, flags) => {
  const { layers, warnings } = await loadSettings(location.request);
  if (flags.format === "json" || flags.format === "yaml") {
    printData({ files: layers.flatMap(({ files }) => files), warnings }, flags.format);
    return;
  }
  printWarnings({ warnings });
  const names = layers.filter(({ files }) => files.length > 0).map((layer) => layerName(location, layer));
  print(names.map((name) => `${printableLine(name)} is valid.`).join("\n") || "There is no config file.");
};

const AI_KEYS = ["ai", "engine", "ollama"];

const set: Action = async (location, flags, [name = "", given = ""]) => {
  const [key, path] = [findKey(name), await targetFile(location, flags)];
  if (AI_KEYS.includes(key.path[0] ?? "") && !flags.global && isInside(rootOf(location), path)) {
    throw usageFailure(`${name} is never read from a repository's files. Add --global.`);
  }
  using _lock = flags["dry-run"] ? undefined : lockFile(path);
  const text = await withSetting(path, readConfigText(path) ?? "", key.path, await readValue(key, given));
  const settings = await settingsWith(location, path, text);
  printWarnings(settings);
  if (flags["dry-run"]) return void print(text.trimEnd());
  await saveFile(location, path, text);
  notice(`Set ${name} in ${shortPath(location, path)}.`);
  const source = sourceOf(settings.layers, key.path);
  if (source && source.files[0] !== path) notice(`Here, ${layerName(location, source)} overrides it.`);
  if (runnablesOf(settings).some((runnable) => runnable.name === name && !isTrusted(settings.root, runnable))) {
    notice("It runs once you agree to it with gitmit config trust.");
  }
};

const reset: Action = async (location, flags, [name]) => {
  const path = await targetFile(location, flags);
  const file = shortPath(location, path);
  if (!regularFile(path)) throw new Failure("nothing-to-do", `There is no ${file}.`);
  if (name === undefined) {
    if (flags["dry-run"]) return void print(`Would remove ${file}, and keep a backup.`);
    await requireConsent(`Remove ${file}?`, flags.yes, "--yes");
    const backup = keepBackup(path);
    rmSync(path);
    return notice(`Removed ${file}. Its backup is ${shortPath(location, backup)}.`);
  }
  using _lock = flags["dry-run"] ? undefined : lockFile(path);
  // A key that gitmit does not know can be removed too.
  const old = readConfigText(path) ?? "";
  const text =
    (await withoutSetting(path, old, name.split("."))) ?? (await withoutSetting(path, old, findKey(name).path));
  if (text === undefined) throw new Failure("nothing-to-do", `${file} does not set ${name}.`);
  // A config that is broken already may take several steps to mend.
  if (await loadSettings(location.request).catch(() => undefined)) await settingsWith(location, path, text);
  if (flags["dry-run"]) return void print(text.trimEnd());
  await saveFile(location, path, text);
  notice(`Removed ${name} from ${file}.`);
};

function revoke(root: string, isDryRun: boolean | undefined): void {
  if (!hasTrust(root)) notice("Nothing is trusted here.");
  else if (isDryRun) print("Would forget what is trusted here.");
  else {
    revokeTrust(root);
    notice("Nothing is trusted here any more.");
  }
}

export const trust: Action = async (location, flags) => {
  const root = rootOf(location);
  if (flags.revoke) return revoke(root, flags["dry-run"]);
  const settings = await loadSettings(location.request);
  printWarnings(settings);
  const runnables = runnablesOf(settings).map((each) => ({ ...each, trusted: isTrusted(root, each) }));
  if (flags.format === "json" || flags.format === "yaml") printData(runnables, flags.format);
  else {
    for (const { name, file, content } of runnables) {
      // Blank lines and long gaps could push a part of the command out of sight.
      const lines = content.split("\n").filter((line) => line.trim() !== "");
      const shown = lines.map((line) => `  ${line.replace(/\s{9,}/g, " ")}`);
      print([`${name}, from ${shortPath(location, file)}:`, ...shown].join("\n"));
    }
  }
  if (runnables.length === 0) return notice("This repository's config runs nothing, so there is nothing to trust.");
  if (runnables.every(({ trusted }) => trusted)) return notice("This is trusted already.");
  if (flags["dry-run"]) return;
  await requireConsent("Let gitmit run this here?", flags.yes, "--yes");
  grantTrust(root, runnables);
  notice("Trusted, until its text changes. gitmit config trust --revoke takes that back.");
};

const schema: Action = async (_, { format }) => printData(jsonSchema(), format === "yaml" ? format : "json");

/** Each with its operands; those in brackets are optional. */
const ACTIONS = new Map<string, [Action, ...string[]]>([
  ["show", [show]],
  ["get", [get, "KEY"]],
  ["set", [set, "KEY", "VALUE"]],
  ["reset", [reset, "[KEY]"]],
  ["validate", [validate]],
  ["trust", [trust]],
  ["schema", [schema]],
]);

async function run({ directory, flags, operands }: Invocation<typeof CONFIG_COMMAND_FLAGS>): Promise<number> {
  const [name = "show", ...given] = operands;
  const [action, ...wanted] = ACTIONS.get(name) ?? [];
  if (!action) throw await unknownName("action", name, [...ACTIONS.keys()], "gitmit config");
  if (given.length > wanted.length || given.length < wanted.filter((each) => !each.startsWith("[")).length) {
    throw usageFailure(`Usage: gitmit config ${[name, ...wanted].join(" ")}`);
  }
  if (flags.revoke && action !== trust) throw usageFailure("--revoke goes with gitmit config trust.");
  await action(await locateConfig(directory, flags), flags, given);
  return EXIT.done;
}

export const command: Command<typeof CONFIG_COMMAND_FLAGS> = {
  operands: {
    usage: `[${[...ACTIONS].map(([name, [, ...wanted]]) => [name, ...wanted].join(" ")).join(" | ")}]`,
    most: 3,
    actions: [...ACTIONS.keys()],
  },
  flags: CONFIG_COMMAND_FLAGS,
  examples: [
    "gitmit config",
    "gitmit config set types feat,fix,docs",
    "gitmit config set scopes.api.paths 'src/api/**'",
    "gitmit config set fields.subject.maxLength 50",
    "gitmit config set --global commit.signoff true",
    "gitmit config reset headerLimit",
  ],
  run,
};
