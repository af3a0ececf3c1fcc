import { at, listAt, parseTable, tableAt, textsAt } from "../project/data.ts";
import { goDirectives } from "../project/ecosystems/go.ts";

/** How one tool finds the members of its workspace. */
export interface Membership {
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
