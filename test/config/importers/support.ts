import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findForeignLayer } from "../../../src/config/importers/table.ts";
import { placesAround } from "../../../src/config/places.ts";
import { temporaryFolder } from "../../support/repo.ts";

/** Finds a layer among files. Those under `~/` are the user's, and the rest a project's. */
export function layerOf(files: Record<string, string>, { from = "", level = "project", contextDir = "" } = {}) {
  const [root, home] = [temporaryFolder(), temporaryFolder()];
  for (const [name, text] of Object.entries(files)) {
    const path = name.startsWith("~/") ? join(home, name.slice(2)) : join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const places = { ...placesAround(join(root, from), root), home, xdg: join(home, ".config") };
  return findForeignLayer({ ...places, contextDir: contextDir && join(root, contextDir) }, level as "project" | "user");
}

export async function configOf(...args: Parameters<typeof layerOf>) {
  return (await layerOf(...args))?.config;
}
