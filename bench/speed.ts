// Times dist/gitmit beside `git diff --cached`, and beside any --peer command, on the same staged commits.
import { parseArgs } from "node:util";
import { corpusRepositories } from "../scripts/corpus/repositories.ts";
import { contendersWith } from "./contenders.ts";
import { type Measurement, measure, quantile } from "./measure.ts";
import { stageCommits } from "./replay/stage.ts";

const { values } = parseArgs({
  options: {
    clones: { type: "string" },
    role: { type: "string", default: "check" },
    count: { type: "string", default: "150" },
    peer: { type: "string", multiple: true, default: [] },
  },
});
if (!values.clones) throw new Error("Give --clones DIR, a folder with a clone of each repository of bench/corpus.tsv.");

const contenders = contendersWith(values.peer);

for (const repository of corpusRepositories(values.clones, values.role)) {
  for (const { cwd, env } of stageCommits(repository, Number(values.count))) {
    for (const { command, runs } of contenders) runs.push(measure(command, { cwd, env }));
  }
}

const timeAt = (runs: readonly Measurement[], share: number): number =>
  quantile(
    runs.map(({ milliseconds }) => milliseconds),
    share,
  );
const baseline = contenders[0]?.runs ?? [];
const rows = contenders.map(({ name, runs }) => ({
  command: name,
  failed: runs.filter(({ success }) => !success).length,
  "median ms": timeAt(runs, 0.5).toFixed(1),
  "median ratio": (timeAt(runs, 0.5) / timeAt(baseline, 0.5)).toFixed(1),
  "p95 ms": timeAt(runs, 0.95).toFixed(1),
  "p95 ratio": (timeAt(runs, 0.95) / timeAt(baseline, 0.95)).toFixed(1),
  "median MB": quantile(
    runs.map(({ megabytes }) => megabytes),
    0.5,
  ).toFixed(0),
  "most MB": quantile(
    runs.map(({ megabytes }) => megabytes),
    1,
  ).toFixed(0),
}));
console.table(rows);
