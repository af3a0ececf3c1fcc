import { Failure } from "../../failure.ts";
import { nextVersion } from "../../report/changelog/next-version.ts";
import { releasesOf } from "../../workflow/changelog/releases.ts";
import { CHANGELOG_FLAGS, type ChangelogFlags, checkFlags, outputFormat } from "../changelog/flags.ts";
import { noteLeftOut, showReleases } from "../changelog/show.ts";
import { openTask, type Task } from "../changelog/task.ts";
import type { Command, Invocation } from "../command.ts";
import { printWarnings } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { print, printData } from "../output.ts";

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
  if (flags.prepend) await (await import("../changelog/prepend.ts")).prepend(directory, flags.prepend, flags);
  else await (flags["next-version"] ? showNextVersion : showChangelog)(await openTask(directory, flags), flags);
  return EXIT.done;
}

export const command: Command<typeof CHANGELOG_FLAGS> = {
  flags: CHANGELOG_FLAGS,
  examples: [
    "gitmit changelog --unreleased",
    "gitmit changelog -f v1.5.0 -t v1.7.0 --markdown",
    "gitmit changelog --next-version --prerelease rc",
    "gitmit changelog --tag v1.8.0 --prepend CHANGELOG.md",
    "gitmit changelog --path packages/core --tag-prefix core@",
  ],
  run,
};
