// Checks that imports run one way, and that side effects stay in their folders. docs/architecture.md says why.
import { readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

/** Lowest first. A folder imports only from earlier rows, types included. grammars/ counts as part of syntax. */
const LAYERS: readonly (readonly string[])[] = [
  ["failure.ts"],
  ["text"],
  ["english"],
  ["storage", "convention", "syntax", "prompt", "github"],
  ["git", "config"],
  ["analysis"],
  ["history"],
  ["propose"],
  ["lint"],
  ["report"],
  ["drafts", "repository", "rewrite", "team"],
  ["compose", "linting"],
  ["ai"],
  ["cli"],
  ["commands"],
  ["main"],
];

/** It loads the commands, so it stands above them, apart from the rest of its folder. */
const ENTRY = "src/cli/main.ts";

/** A command imports no other, except these: `amend` is `commit` on the last commit, and hooks propose and lint. */
const BUILDS_ON: ReadonlyMap<string, readonly string[]> = new Map([
  ["amend", ["commit"]],
  ["hook", ["propose", "lint"]],
]);
/** The list of commands, and the help that is made from it. */
const NOT_COMMANDS = ["table", "help"];

/** Only a rule knows its name and what values it takes, so config asks, lazily, when a file sets rules. */
const UPWARD: ReadonlyMap<string, string> = new Map([
  ["src/config/check-rules.ts", "src/lint/active.ts"],
  ["src/config/importers/commitlint/importer.ts", "src/lint/table.ts"],
]);

/** The one cycle: the table of commands loads this command, which lists the table. */
const LISTS_COMMANDS = "src/commands/completions.ts";

/** Neither these nor anything that they import touch files, processes or the environment. */
const PURE = [
  ...["text", "english", "convention", "analysis", "propose", "lint", "report", "compose", "team"].map(
    (folder) => `src/${folder}/`,
  ),
  "src/commands/changelog/core/",
  "src/commands/history/search.ts",
  "src/commands/issue/body.ts",
  "src/commands/pr/body.ts",
  "src/commands/report/charts.ts",
  "src/commands/report/statistics.ts",
];
/** The platform is fixed at build time, and the memory in use changes no result. */
const EFFECT =
  /(?:from |import\(|require\()"(?:node:(?!path")|bun")|\bprocess\.(?!platform|arch|memoryUsage)[a-z]|\bBun\.(?:spawn|file|write|env|\$)/;
/** It reads the weights that are embedded in the executable. */
const READS_ITSELF = "src/propose/model/weights.ts";

/** What only the files under some paths may do. */
const PRIVILEGES: readonly { does: string; pattern: RegExp; only: readonly string[] }[] = [
  {
    does: "prints",
    pattern: /\bconsole\.[a-z]|\b(?:process|Bun)\.std(?:out|err)\b/,
    // Questions draw themselves, and lint's report has colours. The last holds the text of a script for another process.
    only: ["src/cli/", "src/prompt/", "src/commands/lint/run.ts", "src/config/importers/commitlint/run-script.ts"],
  },
  {
    does: "exits",
    pattern: /\bprocess\.(?:exit|exitCode|abort)\b/,
    only: [ENTRY, "src/config/importers/commitlint/run-script.ts"],
  },
  {
    does: "starts git",
    pattern: /\b(?:spawn|exec)\w*\(\s*(?:\{\s*cmd:\s*)?\[?\s*["`]git\b|\$`git\b/,
    only: ["src/git/"],
  },
  {
    does: "starts a process",
    pattern: /\bBun\.(?:spawn|\$)|"node:child_process"/,
    // Besides git and its editor: gh, and what the user has trusted.
    only: [
      "src/git/",
      "src/github/gh.ts",
      "src/commands/commit/finish.ts",
      "src/config/importers/commitlint/run-script.ts",
    ],
  },
  { does: "imports a prompt library", pattern: /(?:from |\()"@clack\//, only: ["src/prompt/"] },
  { does: "imports a model's library", pattern: /(?:from |\()"(?:@anthropic-ai|openai|ollama)["/]/, only: ["src/ai/"] },
];

/** The text of each file, by its path from the project's root. */
type Sources = ReadonlyMap<string, string>;
type Graph = ReadonlyMap<string, readonly string[]>;

const RELATIVE_IMPORT = /(?:\bfrom |\bimport[ (]|\brequire\()\s*"(\.[^"]*\.ts)"/g;
const TYPE_IMPORT = /^(?:import|export) type [^;]*;/gm;
const COMMENT_LINE = /^\s*(?:\/\/|\/?\*).*$/gm;

function folderOf(path: string): string {
  if (path === ENTRY) return "main";
  return path.startsWith("grammars/") ? "syntax" : (path.split("/")[1] ?? "");
}

function layerOf(path: string): number {
  return LAYERS.findIndex((folders) => folders.includes(folderOf(path)));
}

function importsOf(path: string, code: string): string[] {
  return [...code.matchAll(RELATIVE_IMPORT)].map(([, target = ""]) => posix.join(posix.dirname(path), target));
}

function layerProblems(path: string, code: string): string[] {
  if (layerOf(path) < 0) return [`${path} is in no layer`];
  return importsOf(path, code)
    .filter((target) => folderOf(target) !== folderOf(path) && UPWARD.get(path) !== target)
    .filter((target) => layerOf(target) < 0 || layerOf(target) >= layerOf(path))
    .map((target) => `${path} imports ${target}, which is not in a lower layer`);
}

function commandOf(path: string): string | undefined {
  const name = /^src\/commands\/([\w-]+)/.exec(path)?.[1];
  return name && !NOT_COMMANDS.includes(name) ? name : undefined;
}

function commandProblems(path: string, code: string): string[] {
  const own = commandOf(path);
  if (!own) return [];
  const allowed = [undefined, own, ...(BUILDS_ON.get(own) ?? [])];
  return importsOf(path, code)
    .filter((target) => !allowed.includes(commandOf(target)))
    .map((target) => `${path} imports ${target}, which is another command's`);
}

function privilegeProblems(path: string, code: string): string[] {
  return PRIVILEGES.filter(({ pattern, only }) => pattern.test(code) && !only.some((at) => path.startsWith(at))).map(
    ({ does, only }) => `${path} ${does}, which is for ${only[0]}`,
  );
}

function cycleProblems(graph: Graph): string[] {
  const done = new Set<string>();
  const visit = (path: string, trail: readonly string[]): string[] => {
    if (trail.includes(path)) return [`a cycle: ${[...trail.slice(trail.indexOf(path)), path].join(" > ")}`];
    if (done.has(path) || path === LISTS_COMMANDS) return [];
    done.add(path);
    return (graph.get(path) ?? []).flatMap((target) => visit(target, [...trail, path]));
  };
  return [...graph.keys()].flatMap((path) => visit(path, []));
}

function purityProblems(graph: Graph, running: Sources): string[] {
  const pure = [...graph.keys()].filter((path) => PURE.some((at) => path.startsWith(at)));
  const trails = new Map(pure.map((path) => [path, path]));
  // A Map's iterator also visits what is added on the way.
  for (const [path, trail] of trails) {
    for (const target of graph.get(path) ?? []) if (!trails.has(target)) trails.set(target, `${trail} > ${target}`);
  }
  return [...trails]
    .filter(([path]) => path !== READS_ITSELF && EFFECT.test(running.get(path) ?? ""))
    .map(([, trail]) => `${trail} uses files or the process, in a pure folder`);
}

function without(pattern: RegExp, sources: Sources): Sources {
  return new Map([...sources].map(([path, text]) => [path, text.replace(pattern, "")]));
}

export function importProblems(sources: Sources): string[] {
  const written = without(COMMENT_LINE, sources);
  const running = without(TYPE_IMPORT, written);
  const graph = new Map([...running].map(([path, code]) => [path, importsOf(path, code)]));
  return [
    ...[...written].flatMap(([path, code]) => [
      ...layerProblems(path, code),
      ...commandProblems(path, code),
      ...privilegeProblems(path, code),
    ]),
    ...cycleProblems(graph),
    ...purityProblems(graph, running),
  ];
}

/** A path that has been renamed would drop out of the purity check unnoticed. */
export function missingPurePaths(paths: readonly string[]): string[] {
  return PURE.filter((at) => !paths.some((path) => path.startsWith(at)));
}

if (import.meta.main) {
  const root = process.argv[2] ?? dirname(import.meta.dir);
  const paths = [...new Bun.Glob("{src,grammars}/**/*.ts").scanSync(root)].map((path) => path.replaceAll("\\", "/"));
  const problems = importProblems(new Map(paths.sort().map((path) => [path, readFileSync(join(root, path), "utf8")])));
  console.error(problems.join("\n") || `Checked the imports of ${paths.length} files.`);
  process.exit(problems.length > 0 || paths.length === 0 ? 1 : 0);
}
