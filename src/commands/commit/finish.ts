import { usageFailure } from "../../cli/arguments.ts";
import { describeError } from "../../cli/errors.ts";
import { notice } from "../../cli/output.ts";
import type { Composition } from "../../compose/composition.ts";
import type { Settings } from "../../config/config.ts";
import { saveOption } from "../../config/edit/save-option.ts";
import { requireTrust } from "../../config/trust.ts";
import { commitKeepingDraft, keptFailure, namingDraft } from "../../drafts/commit.ts";
import { saveDraft } from "../../drafts/draft.ts";
import { Failure } from "../../failure.ts";
import type { Repository } from "../../git/repository.ts";
import { push } from "../../git/write/commit.ts";
import { stage } from "../../git/write/stage.ts";
import { refusePushed, refuseUnderWay, saveBackup } from "../../rewrite/safety.ts";
import { printableLine } from "../../text/printable.ts";
import type { CommitFlags } from "./flags.ts";
import type { Change } from "./staging.ts";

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

export async function commitChange({ context, toStage }: Change, message: string, flags: CommitFlags): Promise<void> {
  const { repository, settings } = context;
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
  if (backup) notice(backup.undoHint);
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
  const { confirm } = await import("../../prompt/choose.ts");
  return confirm("Push?").catch(() => {
    throw new Failure("cancelled", "Not pushed. The commit stands.");
  });
}

export async function pushIfWanted({ context }: Change, flags: CommitFlags, asks: boolean): Promise<void> {
  if ((await wantsPush(context.settings, flags, asks)) && !(await push(context.repository.root))) {
    throw new Failure("refused", "The push failed, but the commit stands. Run git push when that is mended.");
  }
}

/** Runs the configured check in a shell, with its output on standard error. The caller sees to trust. */
async function runCiCommand(root: string, command: string): Promise<boolean> {
  const check = Bun.spawn(["sh", "-c", command], { cwd: root, env: process.env, stdio: ["inherit", 2, "inherit"] });
  return (await check.exited) === 0;
}
