import { fileName, folderOf } from "../../text/paths.ts";
import { topicOf } from "../topic.ts";
import type { ScopeUse } from "./votes.ts";

/** What this change's scope would be, if it were taken from its path as an earlier one was. */
export interface Analogy {
  use: ScopeUse;
  scopes: string[];
}

const MOST_USES = 40;
const SEPARATORS = "/-_.";

/** The path that this change is named after, in parts. */
interface Target {
  path: string;
  folders: string[];
  topic?: string;
}

/** Where a name stands in a path as whole words, outermost first; else -1. Both are in lower case. */
export function placeOf(name: string, path: string): number {
  for (let at = path.indexOf(name); at >= 0; at = path.indexOf(name, at + 1)) {
    // Past either end `charAt` gives an empty text, which every text includes.
    if (SEPARATORS.includes(path.charAt(at - 1)) && SEPARATORS.includes(path.charAt(at + name.length))) return at;
  }
  return -1;
}

/** With `cli` taken from `crates/acme-cli/a.rs`, the path `crates/acme-web/b.rs` gives `web`. */
function byPlace(name: string, path: string, at: number, target: Target): string[] {
  const rest = path.slice(at + name.length);
  const depth = name.split("/").length;
  if (!rest.includes("/")) {
    const ownFolder = folderOf(name) && `${target.folders.slice(1 - depth).join("/")}/`;
    return rest === "" ? [fileName(target.path)] : target.topic ? [ownFolder + target.topic] : [];
  }
  if (!rest.startsWith("/")) return [];
  const found: string[] = [];
  if (target.path.startsWith(path.slice(0, at))) {
    const folders = target.path.slice(at).split("/").slice(0, -1);
    if (folders.length > 0) found.push(folders.slice(0, depth).join("/"));
    if (rest.lastIndexOf("/") === 0 && folders.length > depth) found.push(folders.join("/"));
  }
  if (rest.lastIndexOf("/") === 0) found.push(target.folders.slice(-depth).join("/"));
  return found;
}

function derive(name: string, paths: readonly string[], target: Target): string[] {
  for (const path of paths) {
    const at = placeOf(name, path.toLowerCase());
    if (at >= 0) return byPlace(name, path, at, target);
  }
  const slash = name.lastIndexOf("/");
  if (slash <= 0 || slash === name.length - 1) return [];
  // The halves of `core/query` may lie apart: `packages/core/src/query.ts`.
  const [head] = derive(name.slice(0, slash), paths, target);
  const [tail] = head ? derive(name.slice(slash + 1), paths, target) : [];
  return tail && tail !== head ? [`${head}/${tail}`] : [];
}

/** One for each of the newest scopes that people gave, with no scopes where it did not come from a path. */
export function findAnalogies(uses: readonly ScopeUse[], path: string): Analogy[] {
  const target = { path, folders: path.split("/").slice(0, -1), topic: topicOf(path) };
  const analogies: Analogy[] = [];
  for (const use of uses) {
    if (use.key === "" || use.neighbour.commit.automated) continue;
    const scopes = derive(use.key, use.neighbour.commit.paths, target);
    if (analogies.push({ use, scopes }) === MOST_USES) break;
  }
  return analogies;
}
