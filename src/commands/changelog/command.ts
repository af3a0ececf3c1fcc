import { usageFailure } from "../../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../../cli/command.ts";
import { CONFIG_FLAGS } from "../../cli/flags.ts";
import { print, printData, printWarnings } from "../../cli/output.ts";
import { startProgress } from "../../cli/progress.ts";
import { loadSettings, requestFor } from "../../config/load.ts";
import { Failure } from "../../failure.ts";
import { readRemoteAddress } from "../../git/branches.ts";
import { HOW_TO_DEEPEN } from "../../git/history/shallow.ts";
import { openRepository } from "../../git/repository.ts";
import { type Links, linksFor } from "../../report/links.ts";
import { extensionOf } from "../../text/paths.ts";
import { nextVersion, readVersionName } from "./core/versions.ts";
import { noteLeftOut, showReleases } from "./output.ts";
import { type ReleaseHistory, readReleaseHistory, releasesOf } from "./read-releases.ts";

const CHANGELOG_FLAGS = {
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

function checkFlags(flags: ChangelogFlags): void {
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

function outputFormat(flags: ChangelogFlags): Format {
  return askedFormat(flags) ?? "plain";
}

function fileFormat(file: string, flags: ChangelogFlags): TextFormat {
  const format = askedFormat(flags) ?? FORMAT_BY_EXTENSION.get(extensionOf(file));
  if (format && format !== "json" && format !== "yaml") return format;
  throw usageFailure(
    `--prepend writes Markdown, Org or plain text. Use a .md, .org or .txt file, or one of those as --format.`,
  );
}

/** What each of the command's three outputs is made from. */
export interface Task {
  directory: string;
  root: string;
  history: ReleaseHistory;
  links: Links;
}

const SHOWN_PREFIXES = 5;

/** Reasons why the releases that were found may not be the true ones. */
function doubtsAbout({ isCut, choices }: ReleaseHistory, { "tag-prefix": prefix }: ChangelogFlags): string[] {
  const lack = prefix === undefined ? "No tag is a bare version" : `No tag is ${prefix} and a version`;
  return [
    ...(isCut ? [`This shallow clone hides earlier commits and tags. ${HOW_TO_DEEPEN}`] : []),
    ...(choices.length > 0 ? [`${lack}. --tag-prefix can be ${choices.slice(0, SHOWN_PREFIXES).join(", ")}.`] : []),
  ];
}

async function openTask(directory: string, flags: ChangelogFlags): Promise<Task> {
  const repository = await openRepository(directory);
  const { root } = repository;
  const [settings, remote] = await Promise.all([
    loadSettings(requestFor(directory, root, flags)),
    readRemoteAddress(root),
  ]);
  printWarnings(settings);
  const progress = startProgress("Reading commits");
  const history = await readReleaseHistory({
    repository,
    settings,
    directory,
    from: flags.from,
    to: flags.to,
    paths: flags.path ?? [],
    tagPrefix: flags["tag-prefix"],
    isPermissive: flags.permissive === true,
    skipsTagged: Boolean(flags["next-version"] || (flags.unreleased && !flags.prepend)),
    onCommit: progress.tick,
  }).finally(progress.stop);
  const warnings = doubtsAbout(history, flags);
  // A script would publish a wrong version unseen. A prefix without tags is only a package's first release.
  const isGuess = history.isCut || (history.choices.length > 0 && flags["tag-prefix"] === undefined);
  if (flags["next-version"] && isGuess) throw new Failure("cannot-start", warnings.join("\n"));
  printWarnings({ warnings });
  return { directory, root, history, links: linksFor(remote, settings.config.ticketBaseUrl) };
}

function showNextVersion({ history }: Task, flags: ChangelogFlags): void {
  const { spans, tags, hasTypes } = history;
  const next = nextVersion({
    unreleased: spans[0].changes,
    reached: spans.flatMap(({ tag }) => tag ?? []),
    all: tags,
    hasTypes,
    prefix: flags["tag-prefix"],
    prerelease: flags.prerelease,
  });
  const taken = tags.find(({ version }) => version === next.version);
  if (taken) printWarnings({ warnings: [`${taken.name} is already a tag, on a commit that this branch lacks.`] });
  const format = outputFormat(flags);
  if (format === "json" || format === "yaml") printData(next, format);
  else print(next.tag);
}

async function showChangelog({ root, history, links }: Task, flags: ChangelogFlags): Promise<void> {
  const [untagged, ...tagged] = await releasesOf(root, history, flags.tag);
  const asked = flags.unreleased ? [untagged] : [untagged, ...tagged];
  const holdsAny = asked.some(({ groups }) => groups.length > 0);
  const shown = holdsAny ? asked.filter((release) => release !== untagged || release.groups.length > 0) : [];
  showReleases(shown, outputFormat(flags), links);
  noteLeftOut(asked);
  if (holdsAny) return;
  const where = flags.path ? ` in ${flags.path.join(", ")}` : "";
  throw new Failure("nothing-to-do", `There are no ${flags.unreleased ? "unreleased " : ""}changes to list${where}.`);
}

async function run({ directory, flags }: Invocation<typeof CHANGELOG_FLAGS>): Promise<number> {
  checkFlags(flags);
  if (flags.prepend) {
    const format = fileFormat(flags.prepend, flags);
    const { prepend } = await import("./prepend.ts");
    await prepend(await openTask(directory, flags), flags.prepend, format, flags);
  } else {
    await (flags["next-version"] ? showNextVersion : showChangelog)(await openTask(directory, flags), flags);
  }
  return EXIT.done;
}

export const command: Command<typeof CHANGELOG_FLAGS> = {
  flags: CHANGELOG_FLAGS,
  groups: {
    "Which commits": ["from", "to", "unreleased", "path", "permissive"],
    Releases: ["tag", "tag-prefix", "next-version", "prerelease"],
    Output: ["format", "markdown", "org", "prepend", "dry-run", "yes"],
  },
  examples: [
    "gitmit changelog --unreleased",
    "gitmit changelog -f v1.5.0 -t v1.7.0 --markdown",
    "gitmit changelog --next-version --prerelease rc",
    "gitmit changelog --tag v1.8.0 --prepend CHANGELOG.md",
    "gitmit changelog --path packages/core --tag-prefix core@",
  ],
  run,
};
