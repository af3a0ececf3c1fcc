import type { FileChange } from "../git/change.ts";
import { extensionOf, fileName, folderOf } from "../text/paths.ts";
import type { WorkspacePackage } from "./facts.ts";
import { at, listAt, parseTable, tableAt, textAt, textsAt } from "./project/data.ts";
import { goDirectives } from "./project/ecosystems/packages.ts";

/** How one tool finds the members of its workspace. */
interface Membership {
  /** Folder globs; one that starts with `!` excludes. */
  globs: string[];
  /** The file that makes a matching folder a member. Without one, the list is exact. */
  manifest?: string;
}

/** By root file. Turborepo has no list of its own: it uses the package manager's. */
export const MEMBERSHIPS = new Map<string, (text: string) => Membership>([
  ["package.json", npmMembers],
  [
    "pnpm-workspace.yaml",
    (text) => ({ globs: textsAt(parseTable(text, "yaml"), "packages"), manifest: "package.json" }),
  ],
  ["lerna.json", lernaMembers],
  ["nx.json", () => ({ globs: ["**"], manifest: "project.json" })],
  ["Cargo.toml", cargoMembers],
  ["go.work", goMembers],
  ["pyproject.toml", uvMembers],
  ["pom.xml", mavenMembers],
  ["settings.gradle", gradleMembers],
  ["settings.gradle.kts", gradleMembers],
]);

function npmMembers(text: string): Membership {
  const workspaces = text.includes('"workspaces"') ? at(parseTable(text, "json"), "workspaces") : undefined;
  return { globs: textsAt(at(workspaces, "packages") ?? workspaces), manifest: "package.json" };
}

function lernaMembers(text: string): Membership {
  return { globs: textsAt(at(parseTable(text, "json"), "packages") ?? "packages/*"), manifest: "package.json" };
}

function cargoMembers(text: string): Membership {
  return text.includes("[workspace") ? tomlMembers(text, ["workspace"], "Cargo.toml") : { globs: [] };
}

function uvMembers(text: string): Membership {
  return text.includes("[tool.uv.workspace")
    ? tomlMembers(text, ["tool", "uv", "workspace"], "pyproject.toml")
    : { globs: [] };
}

function tomlMembers(text: string, keys: string[], manifest: string): Membership {
  const workspace = tableAt(parseTable(text, "toml"), ...keys);
  const excluded = textsAt(workspace, "exclude").map((glob) => `!${glob}`);
  return { globs: [...textsAt(workspace, "members"), ...excluded], manifest };
}

function goMembers(text: string): Membership {
  return { globs: (goDirectives(text) ?? []).flatMap(({ verb, words }) => (verb === "use" ? words : [])) };
}

function mavenMembers(text: string): Membership {
  const project = text.includes("<module>") ? at(parseTable(text, "xml"), "project") : undefined;
  const holders = [project, ...listAt(project, "profiles", "profile")];
  return { globs: holders.flatMap((holder) => textsAt(holder, "modules", "module")) };
}

/** `include(":app", ":libs:core")` */
function gradleMembers(text: string): Membership {
  const lists = text.match(/^[ \t]*include[ (]\s{0,40}(?:["'][\w:./-]+["'][,\s]{0,40})+/gm) ?? [];
  const names = lists.flatMap((list) => list.match(/(?<=["'])[\w:./-]+(?=["'])/g) ?? []);
  return { globs: names.map((name) => name.replace(/^:/, "").replaceAll(":", "/")) };
}

/** The root files that can declare a workspace. */
export const WORKSPACE_FILES: string[] = [...MEMBERSHIPS.keys()];

const MAX_MANIFESTS = 200;
const MAX_GLOBS = 500;

interface Candidate {
  folder: string;
  /** The path of the file that must exist for the folder to be a member. */
  manifest?: string;
}

/** The innermost workspace member of each changed file, in order of folder. */
export async function findPackages(
  files: readonly Pick<FileChange, "path" | "status">[],
  rootFiles: Map<string, string>,
  readFiles: (paths: string[]) => Promise<Map<string, string>>,
): Promise<WorkspacePackage[]> {
  const homes = new Set(files.map((file) => folderOf(file.path)));
  const folders = [...new Set([...homes].flatMap(withAncestors))];
  if (folders.length === 0) return [];
  const candidates = [...MEMBERSHIPS].flatMap(([name, membersOf]) => {
    const text = rootFiles.get(name);
    return text === undefined ? [] : candidatesAmong(folders, membersOf(text));
  });
  // Past the limit the deepest go unread: under a `**` glob they are the least likely to be members.
  const paths = [...new Set(candidates.flatMap(({ manifest }) => manifest ?? []))]
    .sort((a, b) => a.split("/").length - b.split("/").length)
    .slice(0, MAX_MANIFESTS);
  const manifests = paths.length > 0 ? await readFiles(paths) : new Map<string, string>();
  const deleted = new Set(files.filter((file) => file.status === "deleted").map((file) => file.path));
  const members = Map.groupBy(
    candidates.filter(({ manifest }) => !manifest || manifests.has(manifest) || deleted.has(manifest)),
    (member) => member.folder,
  );
  const touched = new Set(
    [...homes].flatMap((home) => withAncestors(home).find((folder) => members.has(folder)) ?? []),
  );
  return [...touched].sort().map((folder) => {
    const manifest = members.get(folder)?.[0]?.manifest ?? "";
    return { name: fileName(declaredName(manifest, manifests.get(manifest)) || folder), folder };
  });
}

/** Innermost first, without the root. */
function withAncestors(folder: string): string[] {
  const folders: string[] = [];
  for (let current = folder; current !== ""; current = folderOf(current)) folders.push(current);
  return folders;
}

function candidatesAmong(folders: string[], { globs, manifest }: Membership): Candidate[] {
  const bounded = globs.slice(0, MAX_GLOBS);
  const isIncluded = matcherOf(bounded.filter((glob) => !glob.startsWith("!")));
  // `!**/test/**` also rules out a package that is the test folder itself.
  const excluding = bounded.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  const isExcluded = matcherOf(excluding.flatMap((glob) => [glob, glob.replace(/\/\*\*$/, "")]));
  return folders
    .filter((folder) => isIncluded(folder) && !isExcluded(folder))
    .map((folder) => ({ folder, manifest: manifest && `${folder}/${manifest}` }));
}

function matcherOf(globs: string[]): (folder: string) => boolean {
  const compiled = globs.map((glob) => new Bun.Glob(glob.replace(/^\.\/|\/$/g, "")));
  return (folder) => compiled.some((glob) => glob.match(folder));
}

function declaredName(path: string, text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  if (extensionOf(path) === "json") return textAt(parseTable(text, "json"), "name");
  const manifest = parseTable(text, "toml");
  return textAt(manifest, "package", "name") ?? textAt(manifest, "project", "name");
}
