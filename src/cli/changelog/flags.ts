import { readVersionName } from "../../report/changelog/versions.ts";
import { extensionOf } from "../../text/paths.ts";
import { usageFailure } from "../arguments.ts";
import type { Flags, FlagValues } from "../command.ts";
import { CONFIG_FLAGS } from "../config-flags.ts";

export const CHANGELOG_FLAGS = {
  from: { short: "f", value: "REF", help: "Start after this tag or commit" },
  to: { short: "t", value: "REF", help: "End at this tag or commit, instead of HEAD" },
  unreleased: { help: "Only the commits that no release holds" },
  tag: { value: "NAME", help: "Show the unreleased commits as this release" },
  "tag-prefix": { value: "PREFIX", help: "Releases are the tags with this before the version, such as pkg@" },
  path: { value: "PATH", repeatable: true, help: "Only the commits that change this path" },
  permissive: { help: "List the commits that do not follow the convention too" },
  format: { value: "FORMAT", choices: ["plain", "text", "markdown", "org", "json", "yaml"], help: "How to write it" },
  markdown: { help: "The same as --format markdown" },
  org: { help: "The same as --format org" },
  prepend: { value: "FILE", help: "Add what is new to this changelog" },
  "dry-run": { help: "With --prepend, print what would be written" },
  yes: { short: "y", help: "Changes nothing, since nothing is asked" },
  "next-version": { help: "Print the version that the unreleased commits call for" },
  prerelease: { value: "ID", help: "With --next-version, a prerelease such as rc" },
  ...CONFIG_FLAGS,
} as const satisfies Flags;

export type ChangelogFlags = FlagValues<typeof CHANGELOG_FLAGS>;
export type TextFormat = "plain" | "markdown" | "org";
export type Format = TextFormat | "json" | "yaml";

type Name = keyof ChangelogFlags;

const EXCLUSIONS: readonly [Name, Name[]][] = [
  ["next-version", ["from", "tag", "prepend", "markdown", "org"]],
  ["format", ["markdown", "org"]],
  ["markdown", ["org"]],
];

const FORMAT_BY_EXTENSION: ReadonlyMap<string, TextFormat> = new Map([
  ["md", "markdown"],
  ["markdown", "markdown"],
  ["org", "org"],
  ["txt", "plain"],
  ["", "plain"],
]);

export function checkFlags(flags: ChangelogFlags): void {
  const { prerelease, tag, prepend } = flags;
  for (const [name, others] of EXCLUSIONS) {
    const other = others.find((each) => flags[each] !== undefined);
    if (flags[name] !== undefined && other) throw usageFailure(`--${name} and --${other} exclude each other.`);
  }
  const empty = (["from", "to", "tag", "prepend", "path"] as const).find((name) => [flags[name]].flat().includes(""));
  if (empty) throw usageFailure(`--${empty} needs a value.`);
  if (prerelease !== undefined && !flags["next-version"]) throw usageFailure("--prerelease needs --next-version.");
  if (prerelease !== undefined && !/^[a-z][a-z\d-]{0,50}$/i.test(prerelease)) {
    throw usageFailure("--prerelease takes one word, such as rc or beta.");
  }
  if (prepend && tag && (/\s/.test(tag) || !readVersionName(tag))) {
    throw usageFailure("With --prepend, --tag must be a version, such as v1.2.0, so that it is found again.");
  }
}

function askedFormat({ format, markdown, org }: ChangelogFlags): Format | undefined {
  if (markdown || org) return markdown ? "markdown" : "org";
  return format === "text" ? "plain" : format;
}

export function outputFormat(flags: ChangelogFlags): Format {
  return askedFormat(flags) ?? "plain";
}

export function fileFormat(file: string, flags: ChangelogFlags): TextFormat {
  const format = askedFormat(flags) ?? FORMAT_BY_EXTENSION.get(extensionOf(file));
  if (format && format !== "json" && format !== "yaml") return format;
  throw usageFailure(
    `--prepend writes Markdown, Org or plain text. Use a .md, .org or .txt file, or one of those as --format.`,
  );
}
