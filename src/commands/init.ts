import { join, resolve } from "node:path";
import { findPackages, WORKSPACE_FILES } from "../analysis/workspace.ts";
import { usageFailure } from "../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../cli/command.ts";
import {
  type ConfigLocation,
  locateConfig,
  requireConsent,
  rootOf,
  saveFile,
  settingsWith,
  shortPath,
  targetFile,
} from "../cli/config-files.ts";
import { canPrompt, notice, print, printWarnings } from "../cli/output.ts";
import type { Layer, ScopeRule } from "../config/config.ts";
import { readConfigText, regularFile } from "../config/document.ts";
import { newText, shorthandOf } from "../config/edit/text.ts";
import { checkWritable, keepBackup } from "../config/edit/write.ts";
import { findForeignLayer, importFile } from "../config/importers/table.ts";
import { type Convention, fieldFor } from "../convention/model.ts";
import { PRESETS } from "../convention/presets.ts";
import { headerOf } from "../convention/render.ts";
import { Failure } from "../failure.ts";
import type { Repository } from "../git/repository.ts";
import { trackedPaths } from "../git/write/stage.ts";
import { type Choice, choose } from "../prompt/choose.ts";
import { chooseMany } from "../prompt/choose-many.ts";
import { messageOf } from "../propose/proposal.ts";
import { isScopeName } from "../propose/scope/layout.ts";
import { type HouseStyle, readHouseStyle } from "../repository/house-style.ts";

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

interface SuggestedScope extends ScopeRule {
  reason: string;
}

const LEAST_USES = 2;
const MOST_FROM_HISTORY = 20;
const LARGEST_MANIFEST = 1024 * 1024;

async function workspaceScopes(repository: Repository): Promise<SuggestedScope[]> {
  const readFiles = async (paths: string[]): Promise<Map<string, string>> =>
    new Map(
      paths
        .filter((path) => (regularFile(join(repository.root, path))?.size ?? Number.NaN) <= LARGEST_MANIFEST)
        .map((path) => [path, readConfigText(join(repository.root, path)) ?? ""]),
    );
  const files = (await trackedPaths(repository)).map((path) => ({ path, status: "modified" as const }));
  const packages = await findPackages(files, await readFiles(WORKSPACE_FILES), readFiles);
  return [...Map.groupBy(packages, ({ name }) => name)].map(([name, members]) => ({
    name,
    paths: members.map(({ folder }) => `${folder.replace(/[\\*?[\]{}!]/g, "\\$&")}/**`),
    reason: members.map(({ folder }) => folder).join(", "),
  }));
}

/** The workspace's packages, then the scopes that history uses most. */
async function suggestScopes(repository: Repository, { scopes }: HouseStyle): Promise<SuggestedScope[]> {
  const packages = await workspaceScopes(repository);
  const used = scopes
    .filter(
      ([name, uses]) => uses >= LEAST_USES && !packages.some((each) => each.name.toLowerCase() === name.toLowerCase()),
    )
    .slice(0, MOST_FROM_HISTORY)
    .map(([name, uses]) => ({ name, reason: `in ${uses} commits` }));
  return [...packages, ...used].filter(({ name }) => isScopeName(name));
}

/** With neither, history decides. */
interface Style {
  preset?: string;
  converted?: Layer;
}

function sampleHeader(convention: Convention): string {
  const ticket = fieldFor(convention, "ticket")?.required ? "ABC-123" : undefined;
  const sample = { type: "feat", scope: "api", subject: "add paging", body: "", breaking: false, confidence: 1 };
  return headerOf(messageOf({ ...sample, ticket }, convention));
}

function askStyle(house: HouseStyle, foreign: Layer | undefined): Promise<Style> {
  const learned = house.isLearned ? sampleHeader(house.convention) : "whatever earlier commits do";
  const history = { value: {}, label: "follow history", description: learned };
  const presets = [...PRESETS].map(([preset, convention]) => ({
    value: { preset },
    label: preset,
    description: sampleHeader(convention),
  }));
  const choices: Choice<Style>[] = house.isLearned ? [history, ...presets] : [...presets, history];
  if (foreign)
    choices.unshift({ value: { converted: foreign }, label: "convert", description: `${foreign.tool}'s config` });
  return choose("How should messages be written?", choices);
}

function askScopes(suggested: readonly SuggestedScope[]): Promise<SuggestedScope[]> {
  const choices = suggested.map((scope) => ({ value: scope, label: scope.name, description: scope.reason }));
  const help = "Only these will be proposed. With none, scopes come from history and folders.";
  return chooseMany("Which scopes are in use?", choices, { initial: suggested, none: "No list", help });
}

const HEADING = "Commit message settings. `gitmit config` shows all that apply.";

function asks({ preset, convert, from, yes }: InitFlags): boolean {
  return !(preset || convert || from || yes);
}

function foreignLayer({ places }: ConfigLocation, { from, global }: InitFlags): Promise<Layer | undefined> {
  if (from === undefined) return findForeignLayer(places, global ? "user" : "project");
  const path = resolve(places.directory, from);
  // In the user's own file, a repository's command would run without trust.
  if (global) throw usageFailure("--from and --global exclude each other. --global converts your own file.");
  if (!regularFile(path)) throw usageFailure(`${path}: no such file.`);
  return importFile(path, places);
}

async function chooseStyle(location: ConfigLocation, flags: InitFlags, house: HouseStyle): Promise<Style> {
  if (flags.preset) return { preset: flags.preset };
  const converted = await foreignLayer(location, flags);
  if (asks(flags)) return askStyle(house, converted);
  if (converted) return { converted };
  if (flags.convert || flags.from) throw new Failure("nothing-to-do", "Found no other tool's config to convert.");
  return house.isLearned ? {} : { preset: "conventional" };
}

async function contentOf(
  { repository }: ConfigLocation,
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
  const location = await locateConfig(directory, {});
  const path = await targetFile(location, flags);
  const [file, exists] = [shortPath(location, path), regularFile(path) !== undefined];
  checkWritable(path, rootOf(location));
  if (exists && !flags.force && !flags["dry-run"]) {
    if (!asks(flags) || !canPrompt())
      throw usageFailure(`${file} exists already. --force replaces it, and keeps a backup.`);
    await requireConsent(`Replace ${file}?`, flags.force, "--force");
  }
  if (asks(flags) && !canPrompt())
    throw usageFailure("There is no terminal to ask on. Give --preset NAME, --convert or --yes.");

  const house = await readHouseStyle(flags.global ? undefined : location.repository);
  const style = await chooseStyle(location, flags, house);
  const { converted, preset } = style;
  const content = converted ? shorthandOf(converted.config) : await contentOf(location, flags, style, house);
  const text = newText(path, converted || preset ? HEADING : `${HEADING}\nThe style follows history.`, content);
  printWarnings(await settingsWith(location, path, text));
  if (flags["dry-run"]) {
    print(text.trimEnd());
    return EXIT.done;
  }
  const backup = exists ? ` The old one is ${shortPath(location, keepBackup(path))}.` : "";
  await saveFile(location, path, text);
  notice(`Wrote ${file}.${backup}`);
  if (converted) notice(`gitmit no longer needs ${shortPath(location, String(converted.files[0]))}.`);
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
