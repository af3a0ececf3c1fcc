import { join } from "node:path";
import { Failure } from "../failure.ts";
import { writeAtomically } from "../storage/files.ts";
import { lockFile } from "../storage/lock.ts";
import type { Runnable, Settings } from "./config.ts";
import { configFailure, readConfigText } from "./document.ts";
import { settingAt, sourceOf } from "./merge.ts";
import { xdgFolder } from "./places.ts";
import { isTable, valueAt } from "./syntax/parsed.ts";

const VERSION = 1;
const COMMAND_KEYS = ["commit.ciCommand"] as const;

/** By work tree, the hash of each trusted runnable by its name. */
type Records = Map<string, unknown>;

function recordPath(): string {
  const state = xdgFolder("XDG_STATE_HOME", ".local/state");
  if (!state) throw new Failure("cannot-start", "Trust is recorded in the home folder, but HOME is not set.");
  return join(state, "gitmit", "trust.json");
}

function parsed(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw configFailure(path, "damaged. Delete it, then run gitmit config trust again.");
  }
}

function readRecords(): Records {
  const path = recordPath();
  const text = readConfigText(path);
  if (!text) return new Map();
  const data = parsed(path, text);
  if (!isTable(data) || data.version !== VERSION || !isTable(data.repositories)) {
    throw configFailure(path, "written by another version of gitmit. Update gitmit, or delete the file.");
  }
  return new Map(Object.entries(data.repositories));
}

function writeRecords(records: Records): void {
  const data = { version: VERSION, repositories: Object.fromEntries(records) };
  writeAtomically(recordPath(), `${JSON.stringify(data, null, 2)}\n`);
}

function hashOf({ content }: Runnable): string {
  return `sha256:${Bun.SHA256.hash(content, "hex")}`;
}

/** What the repository's files ask gitmit to run. */
export function runnablesOf({ config, layers }: Settings): Runnable[] {
  const commands = COMMAND_KEYS.flatMap((name) => {
    const keyPath = name.split(".");
    const [content, layer] = [settingAt(config, keyPath), sourceOf(layers, keyPath)];
    return content && layer?.owner === "repository"
      ? { name, content: String(content), file: String(layer.files[0]) }
      : [];
  });
  return [...commands, ...layers.flatMap(({ script }) => script?.runnables ?? [])];
}

export function isTrusted(root: string, runnable: Runnable): boolean {
  return valueAt(readRecords().get(root), [runnable.name]) === hashOf(runnable);
}

/** Replaces what was trusted in this work tree. */
export function grantTrust(root: string, runnables: readonly Runnable[]): void {
  using _lock = lockFile(recordPath());
  writeRecords(readRecords().set(root, Object.fromEntries(runnables.map((each) => [each.name, hashOf(each)]))));
}

export function hasTrust(root: string): boolean {
  return readRecords().has(root);
}

export function revokeTrust(root: string): void {
  using _lock = lockFile(recordPath());
  const records = readRecords();
  if (records.delete(root)) writeRecords(records);
}

/** Throws unless the setting is the user's own, or the user has trusted it as it now stands. */
export function requireTrust(settings: Settings, key: (typeof COMMAND_KEYS)[number]): void {
  const runnable = runnablesOf(settings).find(({ name }) => name === key);
  if (!runnable || isTrusted(settings.root, runnable)) return;
  throw configFailure(
    runnable.file,
    `${key} is a command that you have not trusted. Review it with gitmit config trust.`,
  );
}
