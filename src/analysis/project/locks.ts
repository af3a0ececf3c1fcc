import type { FileTexts } from "../../git/change.ts";
import { fileName } from "../../text/paths.ts";
import type { ClassifiedFile, DependencyFact } from "../facts.ts";
import { directionOf } from "./dependencies.ts";

interface LockFormat {
  files: string[];
  ecosystem: string;
  /** Captures `name` and `version`; or only `version`, with the name in `nameLine`. */
  entry: RegExp;
  nameLine?: RegExp;
  /** How far above its version the name is. Unset when it is the hunk's heading, which needs no text. */
  linesAbove?: number;
}

const TARBALL =
  /^ +"?resolved"?:? "[^"]*?\/(?<name>(?:@[\w.-]+\/)?[\w.-]+)\/-\/[\w.-]+?-(?<version>\d+\.\d+\.[\w.+-]+?)\.tgz/;
const TOML_PACKAGE = { entry: /^version = "(?<version>[^"]+)"/, nameLine: /^name = "([^"]+)"/ };

/** For each file, the first format that finds anything is used: pnpm's direct dependencies come before the rest. */
const FORMATS: LockFormat[] = [
  { files: ["package-lock.json", "npm-shrinkwrap.json", "yarn.lock"], ecosystem: "npm", entry: TARBALL },
  { files: ["yarn.lock"], ecosystem: "npm", entry: /^ {2}resolution: "(?<name>@?[^@"]+)@npm:(?<version>\d[^"]*)"/ },
  { files: ["bun.lock"], ecosystem: "npm", entry: /^ +"[^"]+": \["(?<name>@?[^@"]+)@(?<version>\d[^"]*)"/ },
  { files: ["bun.lock"], ecosystem: "npm", entry: /^ {8}"(?<name>[^"]+)": "[\^~]?(?<version>\d[\w.+-]*)"/ },
  {
    files: ["pnpm-lock.yaml"],
    ecosystem: "npm",
    entry: /^ {8}version: (?<version>\d[\w.+-]*)/,
    nameLine: /^ {6}'?([@\w./-]+)'?:$/,
    linesAbove: 2,
  },
  { files: ["pnpm-lock.yaml"], ecosystem: "npm", entry: /^ {2}'?\/?(?<name>@?[\w./-]+)@(?<version>\d[\w.+-]*)/ },
  { files: ["go.sum"], ecosystem: "go", entry: /^(?<name>\S+) (?<version>v[^\s/]+) / },
  { files: ["Gemfile.lock"], ecosystem: "ruby", entry: /^ {4}(?<name>[\w.-]+) \((?<version>\d[\w.]*)\)/ },
  { files: ["Cargo.lock"], ecosystem: "cargo", ...TOML_PACKAGE },
  { files: ["poetry.lock", "uv.lock", "pdm.lock"], ecosystem: "python", ...TOML_PACKAGE },
  {
    files: ["composer.lock"],
    ecosystem: "composer",
    entry: /^ +"version": "(?<version>[^"]+)"/,
    nameLine: /^ +"name": "([^"]+)"/,
    linesAbove: 1,
  },
];

const PLATFORM = /[/-](?:darwin|linux|win32|windows|android|freebsd|netbsd|openbsd|sunos|aix|openharmony|wasm32)-/;
const MAX_CHANGED_LINES = 2000;
const MAX_ENTRY_LENGTH = 300;

export function lockNeedsText(file: ClassifiedFile): boolean {
  return formatsOf(file).some((format) => format.linesAbove !== undefined);
}

function formatsOf({ path, status, abridged, addedLines, removedLines }: ClassifiedFile): LockFormat[] {
  if (status !== "modified" || abridged || addedLines + removedLines > MAX_CHANGED_LINES) return [];
  return FORMATS.filter(({ files }) => files.includes(fileName(path)));
}

/** Packages of which exactly one version went and one came. Changed lines cannot prove an addition or a removal. */
export function lockedUpdates(file: ClassifiedFile, texts: FileTexts | undefined): DependencyFact[] {
  for (const format of formatsOf(file)) {
    const updates = updatesIn(file, format, texts);
    // A package's binaries for each platform only come along with it.
    const portable = updates.filter(({ name }) => !PLATFORM.test(name));
    if (updates.length > 0) return portable.length > 0 ? portable : updates;
  }
  return [];
}

function updatesIn(file: ClassifiedFile, format: LockFormat, texts: FileTexts | undefined): DependencyFact[] {
  const before = versionsIn(file, "removed", format, texts?.before);
  return [...versionsIn(file, "added", format, texts?.after)].flatMap(([name, versions]) => {
    const old = before.get(name) ?? new Set<string>();
    const [from, ...otherFrom] = old.difference(versions);
    const [to, ...otherTo] = versions.difference(old);
    if (!from || !to || otherFrom.length + otherTo.length > 0) return [];
    const change = directionOf(from, to);
    return { name, ecosystem: format.ecosystem, change, from, to, development: false, indirect: true, path: file.path };
  });
}

function versionsIn(
  file: ClassifiedFile,
  side: "added" | "removed",
  { entry, nameLine, linesAbove }: LockFormat,
  text = "",
): Map<string, Set<string>> {
  const versions = new Map<string, Set<string>>();
  let lines: string[] | undefined;
  for (const hunk of file.hunks) {
    const start = (side === "added" ? hunk.newStart : hunk.oldStart) - 1;
    for (const [index, line] of hunk[side].entries()) {
      const found = entry.exec(line.slice(0, MAX_ENTRY_LENGTH))?.groups;
      if (!found?.version) continue;
      if (linesAbove) lines ??= text.split("\n");
      const above = linesAbove ? lines?.[start + index - linesAbove] : (hunk[side][index - 1] ?? hunk.heading);
      const name = found.name ?? nameLine?.exec(above ?? "")?.[1];
      if (name) versions.set(name, (versions.get(name) ?? new Set<string>()).add(found.version));
    }
  }
  return versions;
}
