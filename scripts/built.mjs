// Whether dist/ holds the executable of these sources. Plain JavaScript, because an installed package asks under Node.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
export const BINARY = join(ROOT, "dist", process.platform === "win32" ? "gitmit.exe" : "gitmit");
export const HOST = `${process.platform}-${process.arch}`;

const STAMP = join(ROOT, "dist", "built-from");
const FOLDERS = ["src", "grammars", "templates", "scripts/embed"];
const FILES = ["scripts/compile.ts", "scripts/startup.order", "package.json"];

export function fingerprint() {
  const inside = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));
  const paths = [...FOLDERS.flatMap(inside), ...FILES].sort().map((path) => join(ROOT, path));
  const hash = createHash("sha256");
  for (const path of paths) if (statSync(path).isFile()) hash.update(readFileSync(path));
  return `${HOST} ${hash.digest("hex")}`;
}

function stampOf(sources) {
  return `${sources} ${statSync(BINARY).size}\n`;
}

export function isBuilt() {
  return existsSync(STAMP) && existsSync(BINARY) && readFileSync(STAMP, "utf8") === stampOf(fingerprint());
}

export function markBuilt(sources) {
  writeFileSync(STAMP, stampOf(sources));
}
