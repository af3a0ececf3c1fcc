// Times dist/gitmit beside `git diff --cached`, and beside any --peer command, on very large staged changes.
import { parseArgs } from "node:util";
import { Sandbox } from "../scripts/sandbox.ts";
import { contendersWith } from "./contenders.ts";
import { quantile } from "./measure.ts";

const { values } = parseArgs({
  options: {
    runs: { type: "string", default: "5" },
    peer: { type: "string", multiple: true, default: [] },
  },
});
const runCount = Number(values.runs);
if (!Number.isInteger(runCount) || runCount < 1) throw new Error("Give --runs a whole number, 1 or more.");

const SPELLINGS: [string, (name: string) => string][] = [
  ["ts", (name) => `export function ${name}(count: number): number {\n  return count + ${name.length};\n}\n`],
  ["py", (name) => `def ${name}(count):\n    return count + ${name.length}\n\n`],
  ["rs", (name) => `pub fn ${name}(count: u32) -> u32 {\n    count + ${name.length}\n}\n`],
];

/** Files of ten functions each, a hundred to a folder. */
function sourceFiles(count: number): Record<string, string> {
  const files = Array.from({ length: count }, (_, file) => {
    const [extension, spell] = SPELLINGS[file % SPELLINGS.length] as (typeof SPELLINGS)[number];
    const functions = Array.from({ length: 10 }, (_, step) => spell(`step_${file}_${step}`));
    return [`src/part${Math.floor(file / 100)}/module${file}.${extension}`, functions.join("\n")];
  });
  return Object.fromEntries(files);
}

const CHANGES: Record<string, () => Record<string, string>> = {
  "1,000 files": () => sourceFiles(1000),
  "10,000 files": () => sourceFiles(10_000),
  "100 MB file": () => ({ "data/rows.csv": `${"measurement,".repeat(4)}1\n`.repeat(2_000_000) }),
};

const MEASURE = Bun.resolveSync("./measure-alone.ts", import.meta.dir);
const sandbox = new Sandbox();

function timings(cwd: string): { name: string; failed: number; milliseconds: number; megabytes: number }[] {
  const contenders = contendersWith(values.peer);
  for (let run = 0; run < runCount; run++) {
    for (const { command, runs } of contenders) {
      runs.push(JSON.parse(sandbox.run(cwd, [process.execPath, MEASURE, ...command])));
    }
  }
  return contenders.map(({ name, runs }) => ({
    name,
    failed: runs.filter(({ success }) => !success).length,
    milliseconds: quantile(
      runs.map(({ milliseconds }) => milliseconds),
      0.5,
    ),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  }));
}

const results = Object.entries(CHANGES).map(([change, files], index) => {
  const cwd = sandbox.repository(`change-${index}`);
  sandbox.stage(cwd, { "README.md": "# Project\n" });
  sandbox.run(cwd, ["git", "commit", "--message", "docs: add a readme"]);
  sandbox.stage(cwd, files());
  return { change, rows: timings(cwd) };
});

const ratio = (time: number, base?: { milliseconds: number }): string => (time / (base?.milliseconds ?? 0)).toFixed(1);
console.table(
  results.flatMap(({ change, rows }) =>
    rows.map(({ name, failed, milliseconds, megabytes }, contender) => ({
      change,
      command: name,
      failed,
      "median ms": milliseconds.toFixed(0),
      "× git": ratio(milliseconds, rows[0]),
      "× 1,000 files": ratio(milliseconds, results[0]?.rows[contender]),
      "most MB": megabytes.toFixed(0),
    })),
  ),
);
console.log("Targets: 1,000 files in at most 8 × git; 10,000 in at most 10 × 1,000 files, and under 300 MB.");
