import { join, resolve } from "node:path";
import { unknownName, usageFailure } from "../../cli/arguments.ts";
import { EXIT } from "../../cli/command.ts";
import { wantsModel } from "../../cli/model.ts";
import { notice, print, printData, printsToTerminal, printWarnings } from "../../cli/output.ts";
import type { Config, RuleSetting, Settings } from "../../config/config.ts";
import { exemptByScript, loadSettings, requestFor } from "../../config/load.ts";
import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import { isEmptyMessage } from "../../git/cleanup.ts";
import type { CommitSelection } from "../../git/history/commits.ts";
import { HOW_TO_DEEPEN } from "../../git/history/shallow.ts";
import { findRepository, openRepository, type Repository } from "../../git/repository.ts";
import { createLinter } from "../../lint/linter.ts";
import { MODEL_RULES, RULE_NAMES } from "../../lint/table.ts";
import { type LintBatch, type LintContext, type LintTarget, lintBatch } from "../../linting/batch.ts";
import { paint } from "../../prompt/paint.ts";
import { resolveConvention } from "../../repository/convention.ts";
import { patternProblem } from "../../text/pattern.ts";
import type { LintFlags, LintInput } from "./command.ts";
import { type MessageFile, readMessageFile } from "./message-file.ts";
import { exitCodeOf, type Report, reportOf, textOf } from "./report.ts";

function patterns(flags: LintFlags, name: "ignore-author" | "ignore-message"): string[] {
  for (const pattern of flags[name] ?? []) {
    const problem = pattern === "" ? "an empty one would skip everything" : patternProblem(pattern);
    if (problem)
      throw usageFailure(`--${name} takes a regular expression, and "${pattern}" cannot be used: ${problem}.`);
  }
  return flags[name] ?? [];
}

function hashes({ "ignore-commit": given = [] }: LintFlags): string[] {
  const bad = given.find((hash) => !/^[\da-f]{4,64}$/i.test(hash));
  if (bad !== undefined)
    throw usageFailure(`--ignore-commit takes a hash, or its first 4 or more digits, not "${bad}".`);
  return given.map((hash) => hash.toLowerCase());
}

async function ruleSettings(flags: LintFlags): Promise<Record<string, RuleSetting>> {
  const off = flags["ignore-rule"]?.flatMap((names) => names.split(",")) ?? [];
  const known = [...RULE_NAMES, ...MODEL_RULES];
  const unknown = off.find((name) => !known.includes(name));
  if (unknown !== undefined) throw await unknownName("rule", unknown, known, "gitmit lint");
  return {
    ...(flags["no-fixups"] && { "no-fixup": { severity: "error" } }),
    ...Object.fromEntries(off.map((name) => [name, { severity: "off" }])),
  };
}

/** The config as the flags change it. */
async function withFlags(config: Config, flags: LintFlags): Promise<Config> {
  const { messages = [], authors = [], commits = [] } = config.lint?.ignore ?? {};
  const ignore = {
    messages: [...messages, ...patterns(flags, "ignore-message")],
    authors: [...authors, ...patterns(flags, "ignore-author")],
    commits: [...commits, ...hashes(flags)],
  };
  return {
    ...config,
    rules: { ...config.rules, ...(await ruleSettings(flags)) },
    lint: { ...config.lint, ignore, accuracy: flags.accuracy ?? config.lint?.accuracy },
  };
}

function plainText(report: Report, flags: LintFlags): string {
  return textOf(report, flags, (_, text) => text);
}

async function showText(report: Report, flags: LintFlags): Promise<void> {
  const text = plainText(report, flags);
  if (text === "") return;
  // `print` would replace the colour codes.
  if (printsToTerminal()) await Bun.write(Bun.stdout, `${textOf(report, flags, paint)}\n`);
  else print(text);
}

async function showReport(report: Report, flags: LintFlags): Promise<void> {
  const { format = "text" } = flags;
  if (format === "text") return showText(report, flags);
  const { dataOf, githubOf, junitOf, sarifOf } = await import("./formats.ts");
  if (format === "github") print(githubOf(report));
  else if (format === "junit") print(junitOf(report));
  else if (format === "sarif") printData(sarifOf(report), "json");
  else printData(dataOf(report), format);
}

/** For when standard output holds a repaired message. */
function showReportAside(report: Report, flags: LintFlags): void {
  const text = plainText(report, flags);
  if (text !== "") notice(text);
}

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

async function lintContextFor(run: Run, given: Settings, base: string | undefined): Promise<LintContext> {
  const { flags, repository } = run;
  const effective = await resolveConvention(given, repository, base);
  const linter = createLinter(effective.settings, effective.convention);
  return { ...effective, linter, repository, suggests: !flags["no-suggestions"] && !flags.quiet };
}

async function reportOn(batch: LintBatch, context: LintContext, flags: LintFlags): Promise<Report> {
  const { verdicts, unreadable } = await lintBatch(batch, context);
  const { lint } = context.settings.config;
  // The config's `ai.enabled` does not count: a model that is down must not stop a hook.
  const model = wantsModel(flags, false)
    ? await (await import("./model.ts")).reviewWithModel(batch, verdicts, context, flags)
    : undefined;
  const unjudged = model && !model.modelFailed ? [] : lint?.unjudged;
  const report = {
    ...reportOf(model?.verdicts ?? verdicts, flags, { ...lint, unjudged }),
    modelFailed: model?.modelFailed,
  };
  if (unreadable > 0)
    notice(`gitmit: warning: git cannot read ${unreadable} of the changes, so their accuracy is not checked.`);
  if (context.isGuess && report.summary.errors > 0) {
    notice(
      `gitmit: warning: this shallow clone hides the house style, so Conventional Commits apply. ${HOW_TO_DEEPEN}`,
    );
  }
  return report;
}

/** Data is still printed, since a later step may expect its file. */
async function nothingChecked(reason: string, flags: LintFlags, hint?: string): Promise<number> {
  if ((flags.format ?? "text") !== "text") await showReport(reportOf([], flags), flags);
  if (!flags["allow-empty"]) {
    const remedy = "With --allow-empty, that passes.";
    throw hint
      ? new Failure("nothing-to-do", reason, { hints: [`${hint} ${remedy}`] })
      : new Failure("nothing-to-do", `${reason} ${remedy}`);
  }
  if (!flags.quiet) notice(hint ? `${reason}\n${hint}` : reason);
  return EXIT.done;
}

async function selectionOf({ revisions, withAncestors }: Commits, { root }: Repository): Promise<CommitSelection> {
  if (revisions) return { revisions, withAncestors };
  const main = await (await import("../../git/branches.ts")).findMainBranch(root);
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
  const batch = await (await import("../../linting/stored-commits.ts")).readStoredCommits(repository, selection);
  if (batch.targets.length === 0) {
    const range = selection.revisions.join(" ").replace(/refs\/(?:heads|remotes)\//, "");
    return nothingChecked(
      `0 commits were checked: there are none in ${range}.`,
      flags,
      "--last checks the last commit.",
    );
  }
  const report = await reportOn(batch, await lintContextFor(run, settings, batch.base), flags);
  if (flags["show-prompt"]) return EXIT.done;
  await showReport(report, flags);
  return exitCodeOf(report);
}

function targetOf({ message, path }: MessageFile, repository: Repository | undefined): LintTarget {
  const change: LintTarget["change"] = async () => {
    if (path === undefined || !repository) return undefined;
    const { stagesWholeCommit } = await import("../../git/hooks.ts");
    return (await stagesWholeCommit(repository, headerOf(message))) ? { kind: "staged" } : undefined;
  };
  return { message, change };
}

async function repair(file: MessageFile, context: LintContext, flags: LintFlags): Promise<MessageFile> {
  // A message that a config's script exempts stays as it is, and so does any when the script cannot be read.
  const isExempt = (await exemptByScript(context.settings, [file.message])).size > 0;
  const message = isExempt ? file.message : context.linter.fix(file.message);
  if (message === file.message) return file;
  if (file.path === undefined) return { ...file, message };
  const { repairedFile, saveMessageFile } = await import("./fix.ts");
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
  const context = await lintContextFor(run, settings, base);
  const file = flags.fix ? await repair(read, context, flags) : read;
  const report = await reportOn({ targets: [targetOf(file, repository)], base }, context, flags);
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
