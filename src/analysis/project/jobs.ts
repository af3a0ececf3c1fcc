import { fileName, folderOf, stemOf } from "../../text/paths.ts";
import type { JobFact } from "../facts.ts";
import { Pairing } from "../pairing.ts";
import { at, type Data, listAt, type Table, tableAt, textAt } from "./data.ts";
import type { ManifestChange } from "./dependencies.ts";
import { isWorkflow } from "./readers.ts";

type Job = Omit<JobFact, "path">;

interface Part {
  name: string | undefined;
  data: Data;
}

const GITLAB_JOB_KEYS = ["script", "trigger", "extends"];
const MAX_COMMAND_LENGTH = 40;

export function compareJobs({ file, before, after }: ManifestChange): JobFact[] {
  const { path, status } = file;
  const jobsOf = jobFinderFor(path);
  if (!jobsOf || Bun.deepEquals(before.settings, after.settings)) return [];
  const facts: Job[] = [];
  if (isWorkflow(path)) {
    const title = textAt(after.settings ?? before.settings, "name");
    const change = status === "added" ? "added" : status === "deleted" ? "removed" : "edited";
    facts.push({ kind: "workflow", name: title && !title.includes("${{") ? title : stemOf(path), change });
  }
  const partsOf = (settings: Table | undefined): Part[] => jobsOf(settings).map(([name, data]) => ({ name, data }));
  return [...facts, ...compareParts(partsOf(before.settings), partsOf(after.settings))].map((fact) => ({
    ...fact,
    path,
  }));
}

function jobFinderFor(path: string): ((settings: Table | undefined) => [string, Data][]) | undefined {
  if (isWorkflow(path) || folderOf(path) === ".circleci") return (settings) => [...tableAt(settings, "jobs")];
  if (!fileName(path).includes(".gitlab-ci.") && !path.startsWith(".gitlab/ci/")) return undefined;
  return (settings) =>
    [...tableAt(settings)].filter(
      ([name, job]) => !name.startsWith(".") && GITLAB_JOB_KEYS.some((key) => at(job, key)),
    );
}

/** Compares jobs; or, given their job, steps. One that only got a new name is edited, not removed and added. */
function compareParts(before: Part[], after: Part[], job?: string): Job[] {
  const changed = new Pairing(before, after).joinBy((part) => `${part.name} ${serialised(part.data)}`);
  const { pairs, added, removed } = new Pairing(changed.removed, changed.added)
    .joinBy((part) => part.name)
    .joinBy((part) => normalised(part.data));
  const fact = ({ name }: Part, change: Job["change"]): Job[] =>
    name === undefined ? [] : [job === undefined ? { kind: "job", name, change } : { kind: "step", name, change, job }];
  return [
    ...added.flatMap((part) => fact(part, "added")),
    ...removed.flatMap((part) => fact(part, "removed")),
    ...pairs.flatMap(([was, is]) => [
      ...fact(is, "edited"),
      ...(job === undefined ? compareParts(stepsOf(was.data), stepsOf(is.data), is.name) : []),
    ]),
  ];
}

function serialised(data: Data): string {
  return JSON.stringify(data, (_, value: Data) => (value instanceof Map ? [...value] : value));
}

/** What a step or job does, whatever it is called. */
function normalised(data: Data): string | undefined {
  const action = at(data, "uses") ?? at(data, "run") ?? at(data, "steps") ?? at(data, "script");
  return action && serialised(action);
}

function stepsOf(job: Data): Part[] {
  return listAt(job, "steps").map((data) => ({
    name:
      textAt(data, "name") ?? textAt(data, "run", "name") ?? textAt(data, "uses") ?? textAt(data) ?? commandOf(data),
    data,
  }));
}

function commandOf(step: Data): string | undefined {
  const command = textAt(step, "run")?.trim();
  return command && command.length <= MAX_COMMAND_LENGTH && !command.includes("\n") ? command : undefined;
}
