import { dirname, isAbsolute, join, resolve } from "node:path";
import { readDocument } from "./document.ts";
import { FILE_NAMES, foldersUp } from "./places.ts";
import { valueAt } from "./syntax/parsed.ts";
import { regularFile } from "./text-file.ts";

const DATA_FILE = /\.(?:ya?ml|jsonc?)$/i;
const PACKAGE_PATH = /^((?:@[\w.~-]+\/)?[\w~-][\w.~-]*)(?:\/(.+))?$/;
const PACKAGE_FILES = [...FILE_NAMES.project, "index.yaml", "index.yml", "index.json"];

function firstDataFile(paths: readonly string[]): string | undefined {
  return paths
    .flatMap((path) => [path, `${path}.yaml`, `${path}.yml`, `${path}.json`])
    .find((path) => DATA_FILE.test(path) && regularFile(path));
}

async function packageFile(name: string, from: string): Promise<string | undefined> {
  const [, packageName, inside] = PACKAGE_PATH.exec(name) ?? [];
  if (!packageName) return undefined;
  const folder = foldersUp(from)
    .map((each) => join(each, "node_modules", packageName))
    .find((each) => regularFile(join(each, "package.json")));
  if (!folder) return undefined;
  const manifest = inside ? undefined : await readDocument(join(folder, "package.json"), "json");
  const entries = [["exports"], ["exports", "."], ["main"]].map((keyPath) => valueAt(manifest?.data, keyPath));
  const names = inside ? [inside] : [...entries.filter((entry) => typeof entry === "string"), ...PACKAGE_FILES];
  return firstDataFile(names.map((each) => join(folder, each)));
}

/** The data file that `extends` names in the file `from`: by a path, or in an installed package. No code is run. */
export async function resolveBase(name: string, from: string): Promise<string | undefined> {
  const beside = firstDataFile([resolve(dirname(from), name)]);
  if (isAbsolute(name) || name.startsWith(".")) return beside;
  return (await packageFile(name, dirname(from))) ?? beside;
}
