import type { FileTexts } from "../../git/change.ts";
import { fileName } from "../../text/paths.ts";
import type { ClassifiedFile, DependencyFact } from "../facts.ts";
import { directionOf } from "./version-order.ts";

interface LockFormat {
  files: string[];
  ecosystem: string;
  /** Captures `name` and `version`; or only `version`, when `nameLine` is the line above. */
  entry: RegExp;
  nameLine?: RegExp;
}

const TARBALL =
  /^ +"?resolved"?:? "[^"]*?\/(?<name>(?:@[\w.-]+\/)?[\w.-]+)\/-\/[\w.-]+?-(?<version>\d+\.\d+\.[\w.+-]+?)\.tgz/;
const YARN_RESOLUTION = /^ {2}resolution: "(?<name>@?[^@"]+)@npm:(?<version>\d[^"]*)"/;
const TOML_PACKAGE = { entry: /^version = "(?<version>[^"]+)"/, nameLine: /^name = "([^"]+)"/ };

const FORMATS: LockFormat[] = [
  { files: ["package-lock.json", "npm-shrinkwrap.json", "yarn.lock"], ecosystem: "npm", entry: TARBALL },
  { files: ["yarn.lock"], ecosystem: "npm", entry: YARN_RESOLUTION },
  { files: ["bun.lock"], ecosystem: "npm", entry: /^ +"[^"]+": \["(?<name>@?[^@"]+)@(?<version>\d[^"]*)"/ },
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
  },
];

const MAX_CHANGED_LINES = 2000;
const MAX_ENTRY_LENGTH = 300;

/** git's hunk heading is the last line above that starts with a letter, which serves all formats but this one. */
export function lockNeedsText(file: ClassifiedFile): boolean {
  return fileName(file.path) === "composer.lock" && isSmall(file);
}

function isSmall(file: ClassifiedFile): boolean {
  return file.status === "modified" && !file.abridged && file.addedLines + file.removedLines <= MAX_CHANGED_LINES;
}

/** Packages of which exactly one version went and one came. Changed lines cannot prove an addition or a removal. */
export function lockedUpdates(file: ClassifiedFile, texts: FileTexts | undefined): DependencyFact[] {
  if (!isSmall(file)) return [];
  const oldLines = texts?.before.split("\n");
  return FORMATS.filter(({ files }) => files.includes(fileName(file.path))).flatMap((format) => {
    const before = versionsIn(file, "removed", format, oldLines);
    return [...versionsIn(file, "added", format, oldLines)].flatMap(([name, versions]) => {
      const old = before.get(name) ?? new Set<string>();
      const [from, ...otherFrom] = old.difference(versions);
      const [to, ...otherTo] = versions.difference(old);
      if (!from || !to || otherFrom.length + otherTo.length > 0) return [];
      const change = directionOf(from, to);
      return {
        name,
        ecosystem: format.ecosystem,
        change,
        from,
        to,
        development: false,
        indirect: true,
        path: file.path,
      };
    });
  });
}

function versionsIn(
  file: ClassifiedFile,
  side: "added" | "removed",
  format: LockFormat,
  oldLines: string[] | undefined,
): Map<string, Set<string>> {
  const versions = new Map<string, Set<string>>();
  for (const hunk of file.hunks) {
    for (const [index, line] of hunk[side].entries()) {
      const entry = format.entry.exec(line.slice(0, MAX_ENTRY_LENGTH))?.groups;
      if (!entry?.version) continue;
      const above = hunk[side][index - 1] ?? oldLines?.[hunk.oldStart - 2] ?? hunk.heading;
      const name = entry.name ?? format.nameLine?.exec(above)?.[1];
      if (name) versions.set(name, (versions.get(name) ?? new Set<string>()).add(entry.version));
    }
  }
  return versions;
}
