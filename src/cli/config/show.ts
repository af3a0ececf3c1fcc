import type { Config, Layer } from "../../config/config.ts";
import { conventionFor } from "../../config/convention.ts";
import { findKey } from "../../config/edit/keys.ts";
import { type EffectiveSetting, effectiveConfig, listSettings } from "../../config/effective.ts";
import { loadSettings } from "../../config/load.ts";
import { isWholeConvention, settingAt } from "../../config/merge.ts";
import { readNativeLayers } from "../../config/native.ts";
import { isTable } from "../../config/syntax/parsed.ts";
import { Failure } from "../../failure.ts";
import { printableLine } from "../../text/printable.ts";
import { readHouseStyle } from "../../workflow/house-style.ts";
import { printWarnings } from "../config-flags.ts";
import { print, printData } from "../output.ts";
import type { Action } from "./flags.ts";
import { layerName, type TargetFlags, targetFile, type Workplace } from "./workplace.ts";

interface View {
  config: Config;
  layers: readonly Layer[];
  sourceOf(setting: EffectiveSetting): string;
}

const LEARNED_KEY = /^(?:format$|footers$|fields\.)/;
const WORDING = new Set(["question", "help", "placeholder", "meaning"]);
const WIDEST_VALUE = 60;

/** With `--global` or `--local`, what that file alone says. */
async function openView(workplace: Workplace, flags: TargetFlags): Promise<View> {
  const named = ({ layers }: EffectiveSetting): string[] => layers.map((layer) => layerName(workplace, layer));
  if (flags.global || flags.local) {
    const layers = (await readNativeLayers(await targetFile(workplace, flags), "user", {})).slice(0, 1);
    printWarnings({ warnings: layers.flatMap(({ warnings }) => warnings) });
    return { config: layers[0]?.config ?? {}, layers, sourceOf: (setting) => named(setting).join() };
  }
  const settings = await loadSettings(workplace.request);
  printWarnings(settings);
  const house = await readHouseStyle(settings.convention ? undefined : workplace.repository);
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

export const show: Action = async (workplace, flags) => {
  const { config, layers, sourceOf } = await openView(workplace, flags);
  const settings = listSettings(config, layers).map((each) => ({
    key: each.key,
    value: each.value,
    source: sourceOf(each),
  }));
  if (flags.format === "json" || flags.format === "yaml") {
    printData({ layers: layers.map(({ tool, files, owner }) => ({ tool, files, owner })), settings }, flags.format);
  } else if (settings.length > 0) print(table(settings));
};

export const get: Action = async (workplace, flags, [key = ""]) => {
  const { path } = findKey(key);
  const value = settingAt((await openView(workplace, flags)).config, path);
  if (value === undefined) throw new Failure("nothing-to-do", `${key} is not set.`);
  if (flags.format === "json" || flags.format === "yaml") printData(value, flags.format);
  else if (typeof value === "object") printData(value, "yaml");
  else print(String(value));
};

export const validate: Action = async (workplace, flags) => {
  const { layers, warnings } = await loadSettings(workplace.request);
  if (flags.format === "json" || flags.format === "yaml") {
    printData({ files: layers.flatMap(({ files }) => files), warnings }, flags.format);
    return;
  }
  printWarnings({ warnings });
  const names = layers.filter(({ files }) => files.length > 0).map((layer) => layerName(workplace, layer));
  print(names.map((name) => `${printableLine(name)} is valid.`).join("\n") || "There is no config file.");
};
