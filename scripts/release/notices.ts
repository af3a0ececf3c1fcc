import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { HOST } from "../built.mjs";
import { ENTRY } from "../compile.ts";
import { addonsFor } from "../embed/parsers.ts";

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(?:licen[cs]e|copying|notice)/i;

/** The folder of each package that has a file in the executable. */
async function bundledPackages(): Promise<string[]> {
  // The addons' paths are spelled with these.
  const define = { "process.platform": `"${process.platform}"`, "process.arch": `"${process.arch}"` };
  const plugins = [addonsFor(HOST)];
  const { metafile } = await Bun.build({ entrypoints: [ENTRY], target: "bun", define, plugins, metafile: true });
  const folders = Object.keys(metafile?.inputs ?? {}).flatMap((path) => PACKAGE_FOLDER.exec(resolve(path)) ?? []);
  if (folders.length === 0) throw new Error("The bundler named no packages.");
  return [...new Set(folders)].sort();
}

function section(title: string, text: string): string {
  return `${"=".repeat(100)}\n${title}\n\n${text.trim()}\n`;
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  // A package may carry the licences of code that it vendors, further down.
  const texts = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !path.slice(folder.length).includes("node_modules"))
    .sort()
    .map((path) => readFileSync(path, "utf8").trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence.`);
  const text =
    [...new Set(texts)].join("\n\n") || `Its package names the ${license} licence and carries no text of it.`;
  return section(`${name} ${version} (${license})`, text);
}

export async function thirdPartyNotices(): Promise<string> {
  const bun = section(`Bun ${Bun.version} (MIT)`, readFileSync(join(import.meta.dir, "bun-notice.txt"), "utf8"));
  return ["gitmit's executables contain this software.\n", bun, ...(await bundledPackages()).map(noticeOf)].join("\n");
}
