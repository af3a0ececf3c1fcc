import { languageOf } from "../../syntax/languages.ts";
import { extensionOf, fileName, folderOf, stemOf } from "../../text/paths.ts";
import type { Role } from "../facts.ts";
import { ROLE_BY_EXTENSION, ROLE_BY_NAME, ROLE_BY_STEM, ROLE_BY_TOOL, tableOf } from "./names.ts";

/** The marker before the extension: `list.test.ts`, `app.min.js`. */
const ROLE_BY_INFIX = tableOf<Role>({
  test: "test tests spec test-d spec-d e2e e2e-spec cy",
  benchmark: "bench benchmark",
  example: "stories story",
  generated: "min pb gen generated g freezed designer",
});

/** The last word of a snake-case name: `list_test.go`, `api_pb2.py`. */
const ROLE_BY_LAST_WORD = tableOf<Role>({ test: "test tests unittest", generated: "pb pb2 generated" });

const SCRIPTS = new Set(["js", "mjs", "cjs", "ts", "mts", "cts"]);
const PLAIN_TEXT = new Set(["", "txt", "md", "mdx", "markdown", "rst", "adoc"]);
const NOTE_FOLDERS = new Set([".changeset", ".changesets", ".changes", "changelog.d", "newsfragments", ".changelog"]);
const FRAGMENT_FOLDERS = new Set(["news", "changes", "changelog", "changelogs", "upcoming_changes"]);
const FRAGMENT_NAME = /^(?:\d+|\+[\w-]+|[\w-]+(?=\.(?:feature|bugfix|doc|removal|misc)\b))\.(?!mdx?$|rst$|txt$)[a-z]/;

/** What a file's own name says, whatever folder it is in. */
export function roleOfName(path: string, inSource: boolean): Role {
  const name = fileName(path).toLowerCase();
  const extension = extensionOf(name);
  const role = ROLE_BY_NAME.get(name) ?? (PLAIN_TEXT.has(extension) ? roleOfText(path, name, extension) : undefined);
  if (role) return role;
  if (name.endsWith(".versions.toml")) return "manifest";
  if (name.endsWith(".gitlab-ci.yml")) return "ci";
  if (name.endsWith(".js.map") || name.endsWith(".css.map") || name.endsWith(".min.css")) return "generated";
  if (extension === "in" && isRequirements(name, fileName(folderOf(path)))) return "manifest";
  const byExtension = ROLE_BY_EXTENSION.get(extension) ?? (isSourceLanguage(name) ? "source" : undefined);
  if (byExtension === "source") return roleOfCode(path, name, extension, inSource);
  if (byExtension !== "doc" && (name.startsWith("dockerfile.") || name.startsWith("docker-compose"))) return "build";
  return byExtension ?? (name.startsWith(".") || name.endsWith(".xml.dist") ? "config" : "other");
}

function isSourceLanguage(name: string): boolean {
  return (languageOf(name)?.kind ?? "data") !== "data";
}

function roleOfText(path: string, name: string, extension: string): Role | undefined {
  const folder = fileName(folderOf(path));
  const stem = stemOf(name);
  const written = fileName(path);
  if (written === "VERSION") return "manifest";
  if (written === "BUILD" || written === "WORKSPACE") return "build";
  if (extension === "txt" && isRequirements(stem, folder)) return "manifest";
  if (NOTE_FOLDERS.has(folder) && extension && stem !== "readme") return "note";
  if (FRAGMENT_FOLDERS.has(folder) && FRAGMENT_NAME.test(name)) return "note";
  if (/^LICEN[CS]E[-_]/.test(written)) return "doc";
  const role = isChangelog(path) ? "note" : ROLE_BY_STEM.get(stem);
  // docs/history.md is more often a page about a feature than a changelog.
  const isOrdinaryPage =
    role === "note" && folder !== "" && written === name && !(extension && stem.startsWith("change"));
  return isOrdinaryPage ? undefined : role;
}

function isRequirements(stem: string, folder: string): boolean {
  return folder === "requirements" || stem.includes("requirements") || stem.startsWith("constraints");
}

function roleOfCode(path: string, name: string, extension: string, inSource: boolean): Role {
  const base = name.slice(0, -extension.length - 1);
  const infix = extensionOf(base);
  const marked = ROLE_BY_INFIX.get(infix) ?? roleOfSnakeCase(base, name);
  if (marked) return marked;
  if (languageOf(name)?.classPerFile) return !inSource && /[a-z\d]Tests?$/.test(stemOf(path)) ? "test" : "source";
  if (inSource) return "source";
  if (path === `test.${extension}`) return "test";
  if (name === "build.rs") return "build";
  if (!SCRIPTS.has(extension)) return "source";
  if (name.includes(".config.")) return ROLE_BY_TOOL.get(stemOf(name)) ?? "config";
  return name.startsWith(".") ? "config" : "source";
}

function roleOfSnakeCase(base: string, name: string): Role | undefined {
  if (!base.includes("_")) return undefined;
  if (base.startsWith("zz_generated") || base.endsWith("_pb2_grpc")) return "generated";
  if (languageOf(name)?.testFileName?.test(name)) return "test";
  return ROLE_BY_LAST_WORD.get(base.slice(base.lastIndexOf("_") + 1));
}

/** A towncrier fragment needs no extension: `newsfragments/123.bugfix`. */
export function isBareFragment(folder: string | undefined, name: string): boolean {
  return (NOTE_FOLDERS.has(folder ?? "") || FRAGMENT_FOLDERS.has(folder ?? "")) && FRAGMENT_NAME.test(name);
}

/** Of the files that hold notes, those that list many. */
export function isChangelog(path: string): boolean {
  const stem = stemOf(path);
  return stem.startsWith("CHANGELOG") || ROLE_BY_STEM.get(stem.toLowerCase()) === "note";
}
