import { resolve } from "node:path";
import type { Layer } from "../../config/config.ts";
import { shorthandOf } from "../../config/edit/shorthand.ts";
import { newText } from "../../config/edit/text.ts";
import { checkWritable, keepBackup } from "../../config/edit/write.ts";
import { findForeignLayer, importFile } from "../../config/importers/find.ts";
import { regularFile } from "../../config/text-file.ts";
import { fieldFor } from "../../convention/fields.ts";
import { PRESETS } from "../../convention/presets.ts";
import { Failure } from "../../failure.ts";
import { type HouseStyle, readHouseStyle } from "../../workflow/house-style.ts";
import { suggestScopes } from "../../workflow/suggest-scopes.ts";
import { usageFailure } from "../arguments.ts";
import type { Command, Flags, FlagValues, Invocation } from "../command.ts";
import { settingsWith } from "../config/change.ts";
import {
  openWorkplace,
  requireConsent,
  rootOf,
  saveFile,
  shortPath,
  targetFile,
  type Workplace,
} from "../config/workplace.ts";
import { printWarnings } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { askScopes, askStyle, type Style } from "../init/wizard.ts";
import { canPrompt, notice, print } from "../output.ts";

const INIT_FLAGS = {
  preset: { value: "NAME", choices: [...PRESETS.keys()], help: "Start from a preset" },
  convert: { help: "Write another tool's config as gitmit's own" },
  from: { value: "FILE", help: "Convert this file, not the one that is found" },
  scopes: { negatable: true, help: "List the scopes that workspaces and history suggest (the default)" },
  global: { short: "g", help: "Write your own file, for every repository" },
  force: { help: "Replace an existing file, and keep a backup" },
  yes: { short: "y", help: "Ask nothing, and take the defaults" },
  "dry-run": { help: "Print the file, and write nothing" },
} as const satisfies Flags;

type InitFlags = FlagValues<typeof INIT_FLAGS>;

const HEADING = "Commit message settings. `gitmit config` shows all that apply.";

function asks({ preset, convert, from, yes }: InitFlags): boolean {
  return !(preset || convert || from || yes);
}

function foreignLayer({ places }: Workplace, { from, global }: InitFlags): Promise<Layer | undefined> {
  if (from === undefined) return findForeignLayer(places, global ? "user" : "project");
  const path = resolve(places.directory, from);
  // In the user's own file, a repository's command would run without trust.
  if (global) throw usageFailure("--from and --global exclude each other. --global converts your own file.");
  if (!regularFile(path)) throw usageFailure(`${path}: no such file.`);
  return importFile(path, places);
}

async function chooseStyle(workplace: Workplace, flags: InitFlags, house: HouseStyle): Promise<Style> {
  if (flags.preset) return { preset: flags.preset };
  const converted = await foreignLayer(workplace, flags);
  if (asks(flags)) return askStyle(house, converted);
  if (converted) return { converted };
  if (flags.convert || flags.from) throw new Failure("nothing-to-do", "Found no other tool's config to convert.");
  return house.isLearned ? {} : { preset: "conventional" };
}

async function contentOf(
  { repository }: Workplace,
  flags: InitFlags,
  { preset }: Style,
  house: HouseStyle,
): Promise<object> {
  const hasScopes = fieldFor(PRESETS.get(preset ?? "") ?? house.convention, "scope") !== undefined;
  const isWanted = repository && hasScopes && !flags.global && flags.scopes !== false;
  const suggested = isWanted ? await suggestScopes(repository, house) : [];
  const chosen = asks(flags) && suggested.length > 0 ? await askScopes(suggested) : suggested;
  const scopes = chosen.length > 0 ? chosen.map(({ name, paths }) => ({ name, paths })) : undefined;
  return { ...(preset && { extends: preset }), ...shorthandOf({ scopes }) };
}

async function run({ directory, flags }: Invocation<typeof INIT_FLAGS>): Promise<number> {
  if (flags.preset && (flags.convert || flags.from)) throw usageFailure("--preset and --convert exclude each other.");
  const workplace = await openWorkplace(directory, {});
  const path = await targetFile(workplace, flags);
  const [file, exists] = [shortPath(workplace, path), regularFile(path) !== undefined];
  checkWritable(path, rootOf(workplace));
  if (exists && !flags.force && !flags["dry-run"]) {
    if (!asks(flags) || !canPrompt())
      throw usageFailure(`${file} exists already. --force replaces it, and keeps a backup.`);
    await requireConsent(`Replace ${file}?`, flags.force, "--force");
  }
  if (asks(flags) && !canPrompt())
    throw usageFailure("There is no terminal to ask on. Give --preset NAME, --convert or --yes.");

  const house = await readHouseStyle(flags.global ? undefined : workplace.repository);
  const style = await chooseStyle(workplace, flags, house);
  const { converted, preset } = style;
  const content = converted ? shorthandOf(converted.config) : await contentOf(workplace, flags, style, house);
  const text = newText(path, converted || preset ? HEADING : `${HEADING}\nThe style follows history.`, content);
  printWarnings(await settingsWith(workplace, path, text));
  if (flags["dry-run"]) {
    print(text.trimEnd());
    return EXIT.done;
  }
  const backup = exists ? ` The old one is ${shortPath(workplace, keepBackup(path))}.` : "";
  await saveFile(workplace, path, text);
  notice(`Wrote ${file}.${backup}`);
  if (converted) notice(`gitmit no longer needs ${shortPath(workplace, String(converted.files[0]))}.`);
  return EXIT.done;
}

export const command: Command<typeof INIT_FLAGS> = {
  flags: INIT_FLAGS,
  examples: [
    "gitmit init",
    "gitmit init --preset gitmoji",
    "gitmit init --convert",
    "gitmit init --global --preset angular",
  ],
  run,
};
