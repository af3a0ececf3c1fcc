// Times a full changelog beside git-cliff and a bare log, and shows how time and memory grow with history.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { BINARY, ROOT } from "../scripts/compile.ts";
import { corpusRepositories } from "../scripts/corpus/repositories.ts";
import { measure, quantile } from "./measure.ts";

const { values } = parseArgs({
  options: {
    clones: { type: "string" },
    repository: { type: "string", default: "vitejs/vite" },
    runs: { type: "string", default: "5" },
    binary: { type: "string", default: BINARY },
  },
});
const LEAST_SPEED_UP = 5;
const MOST_MEGABYTES = 300;
const SIZES = [10_000, 100_000] as const;
const GENERATOR = join(import.meta.dir, "changelog-history.ts");
// The program itself, so that the time of its Node wrapper does not count against it.
const GIT_CLIFF = join(ROOT, "node_modules", `git-cliff-${process.platform}-${process.arch}`, "bin", "git-cliff");

const scratch = mkdtempSync(join(tmpdir(), "gitmit-changelog-"));
const env = { PATH: process.env.PATH, HOME: scratch };

/** Output goes to a file: a child's peak memory starts from its parent's, so this process must stay small. */
function run(command: string[], cwd: string): Row {
  const output = join(scratch, "output");
  const redirected = ["sh", "-c", 'exec "$@" > "$0"', output, ...command];
  const { success, milliseconds, megabytes } = measure(redirected, { cwd, env });
  if (!success) throw new Error(`${command.join(" ")} failed in ${cwd}.`);
  return { milliseconds, megabytes, "output KB": statSync(output).size / 1024 };
}

interface Row {
  milliseconds: number;
  megabytes: number;
  "output KB": number;
}

/** The commands take turns, so that a busy moment slows them alike. */
function compare(commands: [name: string, command: string[], cwd: string][], runs = Number(values.runs)): Row[] {
  const rounds = Array.from({ length: runs }, () => commands.map(([, command, cwd]) => run(command, cwd)));
  const rows = commands.map((_, position) => {
    const at = (key: keyof Row, share: number): number =>
      Math.round(
        quantile(
          rounds.map((round) => round[position]?.[key] ?? 0),
          share,
        ),
      );
    return { milliseconds: at("milliseconds", 0.5), megabytes: at("megabytes", 1), "output KB": at("output KB", 0.5) };
  });
  console.table(Object.fromEntries(commands.map(([name], position) => [name, rows[position]])));
  return rows;
}

function estimator(claim: string, holds: boolean): void {
  console.log(`${holds ? "ok" : "MISSED"}: ${claim}`);
  if (!holds) process.exitCode = 1;
}

function besideGitCliff(clones: string): void {
  const [repository] = corpusRepositories(clones, values.repository);
  if (!repository) throw new Error(`${values.repository} is not in the corpus.`);
  // Without its files, neither tool finds a config of the project's.
  run(["git", "clone", "--quiet", "--shared", "--no-checkout", repository.gitDir, "real"], scratch);
  const cwd = join(scratch, "real");
  run(["git", "update-ref", "HEAD", repository.head], cwd);
  run(["git", "remote", "set-url", "origin", `https://github.com/${repository.name}`], cwd);
  const [ours, theirs] = compare([
    ["gitmit", [values.binary, "changelog", "--markdown"], cwd],
    ["git-cliff, without tags", [GIT_CLIFF, "--offline", "--tag-pattern", "^$"], cwd],
    ["git log", ["git", "log"], cwd],
  ]) as [Row, Row];
  // With a thousand tags it takes most of a minute, so it runs once, and its quicker way is the one to beat.
  const [whole] = compare([["git-cliff", [GIT_CLIFF, "--offline"], cwd]], 1) as [Row];
  const speedUp = Math.min(theirs.milliseconds, whole.milliseconds) / ours.milliseconds;
  estimator(`${speedUp.toFixed(1)} times as fast as git-cliff on ${repository.name}`, speedUp >= LEAST_SPEED_UP);
}

function generatedRepository(size: number): string {
  const cwd = join(scratch, String(size));
  run(["git", "init", "--quiet", "--initial-branch=main", cwd], scratch);
  run(["git", "remote", "add", "origin", "https://example.invalid/owner/name"], cwd);
  run(["sh", "-c", '"$@" | git fast-import --quiet', "sh", process.execPath, GENERATOR, String(size)], cwd);
  return cwd;
}

/** The second `--prepend` reads what the first has written. */
function inEveryForm(history: string, cwd: string): void {
  const prepend = ["--prepend", join(scratch, `${history}.md`)];
  const forms = [
    ...["plain", "markdown", "org", "json", "yaml"].map((format) => ["--format", format]),
    prepend,
    prepend,
  ];
  for (const flags of forms) {
    const { megabytes } = run([values.binary, "changelog", ...flags], cwd);
    estimator(`${Math.round(megabytes)} MB with ${history}: ${flags.join(" ")}`, megabytes < MOST_MEGABYTES);
  }
}

function asHistoryGrows(): void {
  const folders = SIZES.map((size) => [size, generatedRepository(size)] as const);
  for (const format of ["markdown", "json"]) {
    const command = [values.binary, "changelog", "--format", format];
    const [small, large] = compare(folders.map(([size, cwd]) => [`${size}, ${format}`, command, cwd])) as [Row, Row];
    const [growth, allowed] = [large.milliseconds / small.milliseconds, SIZES[1] / SIZES[0]];
    estimator(`${growth.toFixed(1)} times the time for ${allowed} times the commits`, growth <= allowed);
  }
  const [, largest] = folders.at(-1) as [number, string];
  inEveryForm("1,000 tags", largest);
  run(["sh", "-c", "git for-each-ref --format='delete %(refname)' refs/tags | git update-ref --stdin"], largest);
  inEveryForm("no tags", largest);
}

try {
  if (values.clones) besideGitCliff(values.clones);
  else console.log("Without --clones DIR, the comparison with git-cliff is left out.");
  asHistoryGrows();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
