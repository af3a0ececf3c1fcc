import type { FileFact, Role } from "../../analysis/facts.ts";
import { extensionOf, fileName } from "../../text/paths.ts";
import type { Neighbour } from "../neighbours.ts";
import { type Overview, totalLines } from "../overview.ts";
import { DEPENDENCY_SCOPE } from "../style.ts";
import { isContainer, namedFolders, topicOf } from "../topic.ts";

export interface ScopeChoice {
  /** Empty for no scope. */
  scope: string;
  reason: string;
}

const MOST_COMBINED = 3;

/** Folders that repeat the type (`docs(docs)`) and so make no scope. */
const ROLE_FOLDERS = /^(?:docs?|documentation|workflows|e2e|integration)$/i;

export function isScopeName(name: string): boolean {
  return /^[\p{L}\p{N}_@][\p{L}\p{N}_@./+-]{0,29}$/u.test(name);
}

/** The area with most files, then most lines. Up to three that are level on both combine. */
export function majority(
  files: readonly FileFact[],
  areaOf: (file: FileFact) => string | undefined,
): string | undefined {
  const areas = [...Map.groupBy(files, areaOf)]
    .map(([name, members]) => ({ name, files: members.length, lines: totalLines(members) }))
    .sort((a, b) => b.files - a.files || b.lines - a.lines);
  const [top] = areas;
  if (!top) return undefined;
  const level = areas
    .filter((area) => area.files === top.files && area.lines * 1.5 > top.lines)
    .flatMap((area) => area.name ?? []);
  return level.length > 0 && level.length <= MOST_COMBINED ? level.sort().join(",") : undefined;
}

export function packageOf(path: string, { facts }: Overview): string | undefined {
  const holders = facts.packages.filter(({ folder }) => path.startsWith(`${folder}/`));
  const name = holders.sort((a, b) => b.folder.length - a.folder.length)[0]?.name;
  return name !== undefined && isScopeName(name) && !["src", "internal", "packages"].includes(name) ? name : undefined;
}

/** Python, Ruby and C keep the whole project in one folder of its own name. */
const PROJECT_FOLDER = /^(?:src\/[^/]+\/.*\.pyi?|lib\/[^/]+\/.*\.rb|include\/[^/]+\/.*)$/;
const SIDE_FOLDERS = /^(?:\.|(?:docs?|scripts?|examples?|tools|bench(?:marks?)?)$)/;
const LEAST_PATHS = 8;
const MOST_COMMITS = 20;

function areaFolders(path: string): string[] {
  return namedFolders(path).filter((folder) => isScopeName(folder));
}

/** The top folder of the main file, if no code of its kind is known to lie beside it. Such a folder names nothing. */
function projectFolder(overview: Overview, neighbours: readonly Neighbour[]): string | undefined {
  const path = overview.mainFiles[0]?.path ?? "";
  const [top] = areaFolders(path);
  if (top === undefined || overview.mainFiles[0]?.role !== "source") return undefined;
  const parent = path.slice(0, `/${path}`.indexOf(`/${top}/`));
  const earlier = neighbours.slice(0, MOST_COMMITS).flatMap(({ commit }) => commit.paths);
  const known = new Set([...overview.facts.files.map((file) => file.path), ...earlier]);
  const places = [...known]
    .filter((other) => other.startsWith(parent) && extensionOf(other) === extensionOf(path))
    .map((other) => other.slice(parent.length).split("/"))
    .filter(([folder = "", inside]) => inside !== undefined && !isContainer(folder) && !SIDE_FOLDERS.test(folder));
  if (places.some(([folder]) => folder !== top)) return undefined;
  const isBranched = places.length >= LEAST_PATHS && places.some((parts) => parts.length > 2);
  return isBranched || PROJECT_FOLDER.test(path) ? top : undefined;
}

function folderArea({ path }: FileFact, project: string | undefined): string | undefined {
  const folders = areaFolders(path);
  // Java and Kotlin folders spell out the organisation first; the package is the last.
  const area = /\/(?:java|kotlin|scala)\//.test(path) ? folders.at(-1) : folders[folders[0] === project ? 1 : 0];
  return area === undefined || ROLE_FOLDERS.test(area) ? undefined : area.toLowerCase();
}

/** The scope that the repository's layout gives: a workspace package, or else a folder. */
export function layoutScope(overview: Overview, neighbours: readonly Neighbour[]): ScopeChoice {
  const { facts, mainFiles, files } = overview;
  const inPackage = majority(mainFiles, (file) => packageOf(file.path, overview));
  if (inPackage) return { scope: inPackage, reason: "the workspace package with most of the change" };
  const onlyDependencies = facts.dependencies.length > 0 && facts.versions.length + facts.settings.length === 0;
  if (files.every(({ role }) => role === "lock" || (role === "manifest" && onlyDependencies))) {
    return { scope: DEPENDENCY_SCOPE, reason: "only dependencies changed" };
  }
  const project = projectFolder(overview, neighbours);
  const folder = majority(mainFiles, (file) => folderArea(file, project));
  return folder
    ? { scope: folder, reason: "the folder with most of the change" }
    : { scope: "", reason: "no one area stands out" };
}

const ROLE_AREAS: Partial<Record<Role, string>> = {
  doc: "docs",
  note: "docs",
  test: "test",
  ci: "ci",
  build: "build",
  manifest: "build",
};

/** For a project whose headers all have an area, when neither history nor a folder gives one. */
export function lastArea(overview: Overview, neighbours: readonly Neighbour[]): ScopeChoice {
  const found = layoutScope(overview, neighbours);
  const [main] = overview.mainFiles;
  if (found.scope !== "" || !main) return found;
  const names = [ROLE_AREAS[main.role], topicOf(main.path), fileName(main.path).split(".").find(Boolean)];
  const scope = names.find((name) => name !== undefined && isScopeName(name)) ?? "";
  return { scope, reason: "headers here have an area, and this one names the main file" };
}
