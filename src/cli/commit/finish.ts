import { saveOption } from "../../config/save-option.ts";
import type { Settings } from "../../config/settings.ts";
import { requireTrust } from "../../config/trust.ts";
import { Failure } from "../../failure.ts";
import { push } from "../../git/push.ts";
import type { Repository } from "../../git/repository.ts";
import { stage } from "../../git/stage.ts";
import { printableLine } from "../../text/printable.ts";
import { runCiCommand } from "../../workflow/ci-command.ts";
import { commitKeepingDraft, keptFailure, namingDraft } from "../../workflow/commit.ts";
import type { Composition } from "../../workflow/compose/composition.ts";
import { saveDraft } from "../../workflow/drafts.ts";
import { refusePushed, refuseUnderWay, saveBackup } from "../../workflow/rewrite/safety.ts";
import { usageFailure } from "../arguments.ts";
import { describeError } from "../errors.ts";
import { notice } from "../output.ts";
import type { Change } from "./files.ts";
import type { CommitFlags } from "./flags.ts";

function ciCommandOf({ config }: Settings, flags: CommitFlags): string | undefined {
  return flags["no-ci"] || flags.messageOnly ? undefined : config.commit?.ciCommand?.trim();
}

/** Stops for what would fail at the end, before the user has written anything. */
export function checkReadiness(settings: Settings, flags: CommitFlags): void {
  if (flags.duet && !Bun.which("git-duet-commit", { PATH: process.env.PATH ?? "" })) {
    throw usageFailure("--duet needs git-duet, but git-duet-commit is not on PATH. Install it, or leave out --duet.");
  }
  if (ciCommandOf(settings, flags)) requireTrust(settings, "commit.ciCommand");
}

function gitArguments({ config }: Settings, flags: CommitFlags): string[] {
  const switches = {
    "--amend": flags.amend,
    "--only": flags.messageOnly,
    "--allow-empty": flags.messageOnly,
    "--gpg-sign": flags.sign ?? config.commit?.sign,
    "--no-gpg-sign": flags.sign === false,
    "--signoff": flags.signoff ?? config.commit?.signoff,
    "--no-verify": flags["no-verify"],
  };
  return Object.entries(switches).flatMap(([name, isOn]) => (isOn ? [name] : []));
}

function retryCommand(flags: CommitFlags): string {
  const kept = (["amend", "all", "allow-pushed"] as const).filter((name) => flags[name]).map((name) => `--${name}`);
  const words = flags.messageOnly ? kept.filter((word) => word !== "--amend") : kept;
  return ["gitmit", flags.messageOnly ? "amend" : "commit", "--draft", "--yes", ...words].join(" ");
}

/** A rebase stops so that its commits can be amended. */
export async function checkAmending(repository: Repository, flags: CommitFlags): Promise<void> {
  await refuseUnderWay(repository, ["rebase"]);
  await refusePushed(repository, repository.head ? [repository.head] : [], flags["allow-pushed"]);
}

export async function commitChange({ situation, toStage }: Change, message: string, flags: CommitFlags): Promise<void> {
  const { repository, settings } = situation;
  saveDraft(repository, message);
  await namingDraft(repository, stage(repository, toStage));
  const ciCommand = ciCommandOf(settings, flags);
  if (ciCommand) {
    notice(`Running ${printableLine(ciCommand)}`);
    const passed = await runCiCommand(repository.root, ciCommand);
    if (!passed) throw keptFailure(repository, "The CI command failed (--no-ci skips it)", retryCommand(flags));
  }
  const options = { all: flags.all, duet: flags.duet, extraArguments: gitArguments(settings, flags) };
  const backup = flags.amend ? await saveBackup(repository, "amend") : undefined;
  await commitKeepingDraft(repository, repository.root, message, options, retryCommand(flags));
  if (backup) notice(backup.wayBack);
}

/** After the commit, so that the changed config file is not swept into it. */
export async function saveNewOptions(settings: Settings, { convention, answers }: Composition): Promise<void> {
  for (const { name, options = [] } of convention.fields.filter((field) => field.modifiable)) {
    for (const value of [answers.get(name)].flat()) {
      if (typeof value !== "string" || value === "" || options.some((option) => option.value === value)) continue;
      try {
        await saveOption(settings, name, value);
        notice(`Added "${value}" to the options of ${name}.`);
      } catch (error) {
        notice(`gitmit: warning: "${value}" is not saved: ${describeError(error)}`);
      }
    }
  }
}

/** A file that came with the repository can only preset the question. */
async function wantsPush({ config, layers }: Settings, flags: CommitFlags, asks: boolean): Promise<boolean> {
  if (flags.push !== undefined || !config.commit?.push) return flags.push ?? false;
  if (!layers.some((layer) => layer.owner === "repository" && layer.config.commit?.push)) return true;
  if (!asks) {
    notice("Not pushed: only the repository's config asks for it. --push does.");
    return false;
  }
  const { confirm } = await import("../../prompt/confirm.ts");
  return confirm("Push?").catch(() => {
    throw new Failure("cancelled", "Not pushed. The commit stands.");
  });
}

export async function pushIfWanted({ situation }: Change, flags: CommitFlags, asks: boolean): Promise<void> {
  if ((await wantsPush(situation.settings, flags, asks)) && !(await push(situation.repository.root))) {
    throw new Failure("refused", "The push failed, but the commit stands. Run git push when that is mended.");
  }
}
