// Compares gitmit's linter with commitlint: their verdicts on real messages, and the time that each command takes.
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import lint from "@commitlint/lint";
import load from "@commitlint/load";
import { BINARY, ROOT } from "../scripts/compile.ts";
import { type CorpusRepository, corpusRepositories } from "../scripts/corpus/repositories.ts";
import { COMMITLINT_PRESETS } from "../src/config/importers/commitlint/presets.ts";
import { DEFAULT_CONVENTION } from "../src/convention/presets.ts";
import { createLinter } from "../src/lint/linter.ts";
import { measure, type Place, quantile } from "./measure.ts";

const { values } = parseArgs({
  options: {
    clones: { type: "string" },
    count: { type: "string", default: "1000" },
    runs: { type: "string", default: "11" },
    binary: { type: "string", default: BINARY },
  },
});
const RANGE = 1000;
const PRESET = "config-conventional";

function messagesOf({ gitDir, head }: CorpusRepository, count: number): string[] {
  const { output } = measure(["git", "--git-dir", gitDir, "log", "-z", "--format=%B", `-${count}`, head]);
  return output
    .toString()
    .split("\0")
    .filter((message) => message.trim() !== "");
}

async function compareVerdicts(messages: readonly string[]): Promise<void> {
  const real = await load({ extends: [`@commitlint/${PRESET}`] }, { cwd: ROOT });
  const linter = createLinter({ config: COMMITLINT_PRESETS.get(PRESET) ?? {} }, DEFAULT_CONVENTION);
  const counts = { messages: messages.length, "commitlint rejects": 0, "same verdict": 0, "same rules": 0 };
  for (const message of messages) {
    const theirs = await lint(message, real.rules, { parserOpts: real.parserPreset?.parserOpts ?? {} });
    const ours = linter.check({ message });
    const named = new Set([...theirs.errors, ...theirs.warnings].map(({ name }) => name));
    const apart = named.symmetricDifference(new Set(ours.issues.map(({ rule }) => rule)));
    counts["commitlint rejects"] += Number(!theirs.valid);
    counts["same verdict"] += Number(theirs.valid === ours.passes);
    counts["same rules"] += Number(apart.size === 0);
    if (apart.size > 0) console.log([...apart].join(), JSON.stringify(message.slice(0, 160)));
  }
  console.table([counts]);
}

/** A repository with a commit for each message, after a first one, and with commitlint's usual config. */
function repositoryOf(messages: readonly string[]): string {
  const cwd = mkdtempSync(join(tmpdir(), "gitmit-lint-"));
  const commits = ["chore: start", ...messages].map(
    (message) =>
      `commit refs/heads/main\ncommitter A <a@example.invalid> 1 +0000\ndata ${Buffer.byteLength(message)}\n${message}\n`,
  );
  measure(["git", "init", "--quiet", "--initial-branch=main"], { cwd });
  measure(["git", "fast-import", "--quiet"], { cwd, stdin: Buffer.from(commits.join("")) });
  writeFileSync(join(cwd, ".commitlintrc.json"), JSON.stringify({ extends: [`@commitlint/${PRESET}`] }));
  writeFileSync(join(cwd, "message"), "fix(parser): keep the last line\n\nIt was lost without a final newline.\n");
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));
  return cwd;
}

/** Both get the same arguments, by turns. One that passes what the other fails has not done the same work. */
function compareTimes(args: readonly string[], place: Place): Record<string, string> {
  const commands = [
    [values.binary, "lint", ...args],
    ["node", join(ROOT, "node_modules/@commitlint/cli/cli.js"), ...args],
  ];
  const rounds = Array.from({ length: Number(values.runs) }, () => commands.map((command) => measure(command, place)));
  if (
    rounds.some(([ours, theirs]) => ours?.success !== theirs?.success || (!ours?.success && ours?.output.length === 0))
  ) {
    throw new Error(`The two commands disagree on ${args.join(" ")}.`);
  }
  const [ours = 0, theirs = 0] = commands.map((_, index) =>
    quantile(
      rounds.map((round) => round[index]?.milliseconds ?? 0),
      0.5,
    ),
  );
  return {
    "gitmit ms": ours.toFixed(1),
    "commitlint ms": theirs.toFixed(0),
    "times faster": (theirs / ours).toFixed(1),
  };
}

if (!values.clones) throw new Error("Give --clones DIR, a folder with a clone of each repository of bench/corpus.tsv.");
const { clones } = values;
const messages = ["fit", "check", "style"]
  .flatMap((role) => corpusRepositories(clones, role))
  .flatMap((repository) => messagesOf(repository, Number(values.count)));

const stride = Math.max(1, Math.floor(messages.length / RANGE));
const sample = messages.filter((_, index) => index % stride === 0).slice(0, RANGE);
const cwd = repositoryOf(sample);
try {
  console.table({
    "one message": compareTimes(["--edit", "message"], { cwd }),
    [`${sample.length} commits`]: compareTimes(["--from", `HEAD~${sample.length}`, "--to", "HEAD"], { cwd }),
  });
} finally {
  rmSync(cwd, { recursive: true });
}
await compareVerdicts(messages);
