import { loadSettings, requestFor } from "../../config/load.ts";
import { Failure } from "../../failure.ts";
import { readRemoteAddress } from "../../git/remote.ts";
import { openRepository } from "../../git/repository.ts";
import { HOW_TO_DEEPEN } from "../../git/shallow.ts";
import { type Links, linksFor } from "../../report/changelog/links.ts";
import { type ReleaseHistory, readReleaseHistory } from "../../workflow/changelog/read.ts";
import { printWarnings } from "../config-flags.ts";
import { startProgress } from "../progress.ts";
import type { ChangelogFlags } from "./flags.ts";

export interface Task {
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

export async function openTask(directory: string, flags: ChangelogFlags): Promise<Task> {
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
  return { root, history, links: linksFor(remote, settings.config.ticketBaseUrl) };
}
