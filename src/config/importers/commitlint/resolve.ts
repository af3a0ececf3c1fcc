import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Runnable } from "../../config.ts";
import { readConfigText, readDocument, regularFile } from "../../document.ts";
import { foldersUp, realPath } from "../../places.ts";
import { isTable, valueAt } from "../../syntax/parsed.ts";
import { isScript } from "../search.ts";

const ENDINGS = ["", ".js", ".json", "/index.js", "/index.json"];
const PACKAGE_PATH = /^((?:@[^/]+\/)?[^/]+)(.*)$/;
const CONDITIONS = new Set(["import", "node", "default"]);
const RELATIVE_PATH = /["'`](\.\.?\/[^"'`\n]{1,200})["'`]/g;
const MOST_SCRIPTS = 32;

function isPath(name: string): boolean {
  return name.startsWith(".") || isAbsolute(name);
}

/** `angular` is short for `commitlint-config-angular`, and `@team` for `@team/commitlint-config`. */
export function sharedConfigName(name: string): string {
  if (name.startsWith("@")) return name.includes("/") ? name : `${name}/commitlint-config`;
  return isPath(name) ? name : `commitlint-config-${name}`;
}

function fileAt(path: string, endings: readonly string[] = ENDINGS): string | undefined {
  return endings.map((ending) => path + ending).find(regularFile);
}

function exportedPath(entry: unknown): unknown {
  if (!isTable(entry)) return entry;
  const met = Object.entries(entry).filter(([condition]) => CONDITIONS.has(condition));
  return met.map(([, each]) => exportedPath(each)).find(Boolean);
}

/** The file that a path or an installed package's name stands for, seen from the file `from`. */
export async function resolveModule(name: string, from: string): Promise<string | undefined> {
  if (isPath(name)) return fileAt(resolve(dirname(from), name));
  const [, packageName = "", inside = ""] = PACKAGE_PATH.exec(name) ?? [];
  // From where the file really is, as packages that pnpm links find each other.
  const folder = foldersUp(dirname(realPath(from)))
    .map((each) => join(each, "node_modules", packageName))
    .find((each) => regularFile(join(each, "package.json")));
  if (!folder) return undefined;
  const manifest = (await readDocument(join(folder, "package.json"), "json"))?.data;
  const exported = exportedPath(valueAt(manifest, ["exports", `.${inside}`]));
  const entries = inside
    ? [exported, inside]
    : [exported, exportedPath(valueAt(manifest, ["exports"])), valueAt(manifest, ["main"]), "index"];
  return entries.map((entry) => typeof entry === "string" && fileAt(join(folder, entry))).find(Boolean) || undefined;
}

/** The scripts, and those that they name by a relative path, since running one may run those too. */
export function runnablesAround(paths: readonly string[]): Runnable[] {
  const found = new Set(paths);
  const runnables: Runnable[] = [];
  for (const file of found) {
    const content = readConfigText(file) ?? "";
    runnables.push({ name: file, file, content });
    for (const [, name = ""] of content.matchAll(RELATIVE_PATH)) {
      const path = found.size < MOST_SCRIPTS && fileAt(resolve(dirname(file), name), [...ENDINGS, ".ts", "/index.ts"]);
      if (path && isScript(path)) found.add(path);
    }
  }
  return runnables;
}
