import { statSync } from "node:fs";
import { extname, join } from "node:path";
import { readIfPresent, writeAtomically } from "../../../storage/files.ts";
import type { ScriptExport } from "../../../syntax/script/values.ts";
import { type ConfigDocument, configFailure } from "../../document.ts";
import { xdgFolder } from "../../places.ts";
import type { KeyPath } from "../../syntax/parsed.ts";

const TYPES_PACKAGE = new Map([["@commitlint/types", { RuleConfigSeverity: { Disabled: 0, Warning: 1, Error: 2 } }]]);

function cached(file: string, key: string): ScriptExport | undefined {
  try {
    const entry = JSON.parse(readIfPresent(file)?.toString() ?? "{}");
    return entry.key === key ? entry.exported : undefined;
  } catch {
    return undefined;
  }
}

function remember(file: string, key: string, exported: ScriptExport): void {
  try {
    writeAtomically(file, JSON.stringify({ key, exported }), { isDisposable: true });
  } catch {
    // Without a cache the script is parsed each time.
  }
}

/** Loading the parser costs more than all of a lint, so its result is kept, where no repository can write. */
async function exportOf(path: string, text: string): Promise<ScriptExport> {
  const folder = xdgFolder("XDG_CACHE_HOME", ".cache");
  const file = folder && join(folder, "gitmit", "scripts", `${Bun.hash(path).toString(36)}.json`);
  // Another build of gitmit may read more of a script.
  const build = statSync(process.execPath, { throwIfNoEntry: false });
  const key = Bun.SHA256.hash(`${build?.size} ${build?.mtimeMs} ${text}`, "hex");
  const known = file && cached(file, key);
  if (known) return known;
  const { readExport } = await import("../../../syntax/script/read-export.ts");
  const exported = await readExport(path, text, TYPES_PACKAGE);
  if (typeof exported === "number") {
    throw configFailure(`${path}:${exported}`, `not valid ${extname(path).endsWith("ts") ? "Type" : "Java"}Script.`);
  }
  if (file) remember(file, key, exported);
  return exported;
}

/** What a script exports, read from its syntax. It is not run. */
export async function scriptDocument(path: string, text: string): Promise<ConfigDocument> {
  const exported = await exportOf(path, text);
  const lines = new Map(exported.lines);
  const where = (keyPath: KeyPath): string => {
    const line = lines.get(keyPath.join("."));
    if (line) return `${path}:${line}`;
    return keyPath.length === 0 ? path : where(keyPath.slice(0, -1));
  };
  return { path, data: exported.value, where, warnings: [] };
}
