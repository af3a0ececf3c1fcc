import { join, resolve } from "node:path";
import { exemptByScript } from "../../config/lint-script.ts";
import { loadSettings, requestFor } from "../../config/load.ts";
import type { Settings } from "../../config/settings.ts";
import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import { isEmptyMessage } from "../../git/cleanup.ts";
import type { CommitSelection } from "../../git/commits.ts";
import { findRepository } from "../../git/find-repository.ts";
import { openRepository, type Repository } from "../../git/repository.ts";
import { HOW_TO_DEEPEN } from "../../git/shallow.ts";
import { createLinter } from "../../lint/linter.ts";
import type { Batch, Case } from "../../workflow/lint/case.ts";
import { type Court, judge } from "../../workflow/lint/judge.ts";
import { type MessageFile, readMessageFile } from "../../workflow/lint/message-file.ts";
import { findStandard } from "../../workflow/lint/standard.ts";
import { wantsModel } from "../ai/assistant.ts";
import { usageFailure } from "../arguments.ts";
import { printWarnings } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { notice, print } from "../output.ts";
import type { LintFlags } from "./flags.ts";
import type { LintInput } from "./input.ts";
import { withFlags } from "./overrides.ts";
import { exitCodeOf, type Report, reportOf } from "./report.ts";
import { showReport, showReportAside } from "./show.ts";

interface Run {
  directory: string;
  flags: LintFlags;
  repository: Repository | undefined;
}

type Commits = Extract<LintInput, { kind: "commits" }>;

async function readSettings({ directory, flags, repository }: Run): Promise<Settings> {
  const settings = await loadSettings(requestFor(directory, repository?.root, flags));
  // A script that cannot be read is only a warning for other commands. Here it comes as the error, once.
  const obstacle = settings.layers.find((layer) => layer.script)?.script?.obstacle;
  printWarnings({ warnings: settings.warnings.filter((warning) => !obstacle || !warning.endsWith(obstacle.cause)) });
  return { ...settings, config: await withFlags(settings.config, flags) };
}

async function openCourt(run: Run, given: Settings, base: string | undefined): Promise<Court> {
  const { flags, repository } = run;
  const standard = await findStandard(given, repository, base);
  const linter = createLinter(standard.settings, standard.convention);
  return { ...standard, linter, repository, suggests: !flags["no-suggestions"] && !flags.quiet };
}

async function reportOn(batch: Batch, court: Court, flags: LintFlags): Promise<Report> {
  const { verdicts, unreadable } = await judge(batch, court);
  const { lint } = court.settings.config;
  // The config's `ai.enabled` does not count: a model that is down must not stop a hook.
  const model = wantsModel(flags, false)
    ? await (await import("../ai/lint.ts")).judgeByModel(batch, verdicts, court, flags)
    : undefined;
  const unjudged = model && !model.modelFailed ? [] : lint?.unjudged;
  const report = {
    ...reportOf(model?.verdicts ?? verdicts, flags, { ...lint, unjudged }),
    modelFailed: model?.modelFailed,
  };
  if (unreadable > 0)
    notice(`gitmit: warning: git cannot read ${unreadable} of the changes, so their accuracy is not checked.`);
  if (court.isGuess && report.summary.errors > 0) {
    notice(
      `gitmit: warning: this shallow clone hides the house style, so Conventional Commits apply. ${HOW_TO_DEEPEN}`,
    );
  }
  return report;
}

/** Data is still printed, since a later step may expect its file. */
async function nothingChecked(reason: string, flags: LintFlags): Promise<number> {
  if ((flags.format ?? "text") !== "text") await showReport(reportOf([], flags), flags);
  if (!flags["allow-empty"]) throw new Failure("nothing-to-do", `${reason} With --allow-empty, that passes.`);
  if (!flags.quiet) notice(reason);
  return EXIT.done;
}

async function selectionOf({ revisions, withAncestors }: Commits, { root }: Repository): Promise<CommitSelection> {
  if (revisions) return { revisions, withAncestors };
  const main = await (await import("../../git/main-branch.ts")).findMainBranch(root);
  if (!main)
    throw usageFailure("There is no main branch to compare with. Name a range, such as develop..HEAD, or use --last.");
  return { revisions: [`${main}..HEAD`] };
}

async function lintCommits(run: Run & { repository: Repository }, input: Commits): Promise<number> {
  const { repository, flags } = run;
  const settings = await readSettings(run);
  if (!repository.head && (input.revisions ?? []).every((revision) => revision === "HEAD")) {
    return nothingChecked("0 commits were checked: this branch has none yet.", flags);
  }
  const selection = await selectionOf(input, repository);
  const batch = await (await import("../../workflow/lint/stored-commits.ts")).readStoredCommits(repository, selection);
  if (batch.cases.length === 0) {
    const range = selection.revisions.join(" ").replace(/refs\/(?:heads|remotes)\//, "");
    return nothingChecked(`0 commits were checked: there are none in ${range}.\n--last checks the last commit.`, flags);
  }
  const report = await reportOn(batch, await openCourt(run, settings, batch.base), flags);
  if (flags["show-prompt"]) return EXIT.done;
  await showReport(report, flags);
  return exitCodeOf(report);
}

function caseOf({ message, path }: MessageFile, repository: Repository | undefined): Case {
  const change: Case["change"] = async () => {
    if (path === undefined || !repository) return undefined;
    const { stagesWholeCommit } = await import("../../git/whole-commit.ts");
    return (await stagesWholeCommit(repository, headerOf(message))) ? { kind: "staged" } : undefined;
  };
  return { message, change };
}

async function repair(file: MessageFile, court: Court, flags: LintFlags): Promise<MessageFile> {
  // A message that a config's script exempts stays as it is, and so does any when the script cannot be read.
  const isExempt = (await exemptByScript(court.settings, [file.message])).size > 0;
  const message = isExempt ? file.message : court.linter.fix(file.message);
  if (message === file.message) return file;
  if (file.path === undefined) return { ...file, message };
  const { repairedFile, saveMessageFile } = await import("../../workflow/lint/rewrite-file.ts");
  const repaired = repairedFile(file, message);
  if (flags["dry-run"]) return repaired;
  saveMessageFile(file.path, repaired.bytes);
  if (!flags.quiet) notice(`Repaired the message: ${headerOf(repaired.message)}`);
  return repaired;
}

function pathOf(input: LintInput, { directory, repository }: Run): string | undefined {
  if (input.kind !== "file") return undefined;
  if (input.path !== undefined) return resolve(directory, input.path);
  if (!repository) throw usageFailure(`${directory} is not in a git work tree, so --edit needs a file.`);
  return join(repository.gitDir, "COMMIT_EDITMSG");
}

async function lintMessage(run: Run, input: LintInput): Promise<number> {
  const { directory, repository, flags } = run;
  const printsMessage = flags.fix && (input.kind === "stdin" || flags["dry-run"]);
  if (printsMessage && (flags.format ?? "text") !== "text") {
    throw usageFailure(`--fix prints the repaired message here, so it cannot print ${flags.format} too.`);
  }
  const [read, settings] = await Promise.all([readMessageFile(directory, pathOf(input, run)), readSettings(run)]);
  if (input.kind === "stdin" && read.message === "") return nothingChecked("Standard input holds no message.", flags);
  // Git aborts such a commit itself, and says why.
  if (input.kind === "file" && isEmptyMessage(read.message))
    return nothingChecked("", { ...flags, "allow-empty": true, quiet: true });
  const base = repository?.head;
  const court = await openCourt(run, settings, base);
  const file = flags.fix ? await repair(read, court, flags) : read;
  const report = await reportOn({ cases: [caseOf(file, repository)], base }, court, flags);
  if (flags["show-prompt"]) return EXIT.done;
  if (printsMessage) {
    print(file.message);
    showReportAside(report, flags);
  } else await showReport(report, flags);
  return exitCodeOf(report);
}

/** Checks messages and prints the report. Resolves to the exit code. */
export async function runLint(directory: string, input: LintInput, flags: LintFlags = {}): Promise<number> {
  if (input.kind === "commits")
    return lintCommits({ directory, flags, repository: await openRepository(directory) }, input);
  return lintMessage({ directory, flags, repository: await findRepository(directory) }, input);
}
