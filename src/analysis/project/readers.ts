import { extensionOf, fileName, folderOf } from "../../text/paths.ts";
import type { ClassifiedFile, Role } from "../facts.ts";
import { type Format, parseTable, take, textAt } from "./data.ts";
import { readCompose, readDockerfile, readPreCommitConfig, readWorkflow } from "./ecosystems/infrastructure.ts";
import {
  readGradleProperties,
  readGradleScript,
  readGradleWrapper,
  readPom,
  readVersionCatalog,
} from "./ecosystems/jvm.ts";
import {
  readCargoToml,
  readComposerJson,
  readGems,
  readGoModule,
  readPackageJson,
  readPnpmWorkspace,
} from "./ecosystems/packages.ts";
import { readPipfile, readPyproject, readRequirements, readSetupCfg, readSetupPy } from "./ecosystems/python.ts";
import type { Manifest, ReadManifest } from "./manifest.ts";

interface Reader {
  /** Empty for a file that has settings only. */
  ecosystem: string;
  read: ReadManifest;
}

/** By file name, or by `*.extension`. */
const READERS: [ecosystem: string, read: ReadManifest, ...names: string[]][] = [
  ["npm", readPackageJson, "package.json"],
  ["npm", readPnpmWorkspace, "pnpm-workspace.yaml"],
  ["go", readGoModule, "go.mod", "go.work"],
  ["cargo", readCargoToml, "Cargo.toml"],
  ["python", readPyproject, "pyproject.toml"],
  ["python", readPipfile, "Pipfile"],
  ["python", readSetupCfg, "setup.cfg"],
  ["python", readSetupPy, "setup.py"],
  ["maven", readPom, "pom.xml"],
  ["gradle", readGradleScript, "*.gradle", "*.kts"],
  ["gradle", readGradleProperties, "gradle.properties"],
  ["gradle", readGradleWrapper, "gradle-wrapper.properties"],
  ["composer", readComposerJson, "composer.json"],
  ["ruby", readGems, "Gemfile", "*.gemspec"],
  ["docker", readDockerfile, "Dockerfile", "Containerfile", "*.dockerfile"],
  ["docker", readCompose, "compose.yaml", "compose.yml", "docker-compose.yaml", "docker-compose.yml"],
  ["pre-commit", readPreCommitConfig, ".pre-commit-config.yaml"],
  ["github-actions", readWorkflow, "action.yml", "action.yaml"],
];

const FORMATS = new Map<string, Format>([
  ["json", "json"],
  ["jsonc", "json"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
  ["ini", "ini"],
  ["cfg", "ini"],
  ["properties", "ini"],
]);

const INI_DOTFILES = new Set([".editorconfig", ".npmrc", ".flake8", ".coveragerc", ".pylintrc"]);
const CONFIGURING_ROLES = new Set<Role>(["manifest", "config", "build", "ci"]);
const VERSIONED_CONFIGS = new Set(["lerna.json", "manifest.json", "tauri.conf.json"]);

export function readerOf({ path, role }: ClassifiedFile): Reader | undefined {
  if (!CONFIGURING_ROLES.has(role)) return undefined;
  const name = fileName(path);
  const extension = extensionOf(name);
  const row = READERS.find((entry) => entry.includes(name, 2) || entry.includes(`*.${extension}`, 2));
  if (row) return { ecosystem: row[0], read: row[1] };
  if (isWorkflow(path)) return { ecosystem: "github-actions", read: readWorkflow };
  if (name.startsWith("Dockerfile.")) return { ecosystem: "docker", read: readDockerfile };
  if (name.endsWith(".versions.toml")) return { ecosystem: "gradle", read: readVersionCatalog };
  if (role === "manifest" && (extension === "txt" || extension === "in") && /requirements|constraints/.test(path)) {
    return { ecosystem: "python", read: readRequirements };
  }
  const format = formatOf(name);
  const versioned = role === "manifest" || VERSIONED_CONFIGS.has(name);
  return format && { ecosystem: "", read: (text) => readSettings(text, format, versioned) };
}

export function isWorkflow(path: string): boolean {
  return FORMATS.get(extensionOf(path)) === "yaml" && /^\.(?:github|gitea|forgejo)\/workflows$/.test(folderOf(path));
}

function formatOf(name: string): Format | undefined {
  if (INI_DOTFILES.has(name)) return "ini";
  // Other rc files, such as .prettierrc, are mostly JSON; one that is not gives no facts.
  return FORMATS.get(extensionOf(name)) ?? (name.startsWith(".") && name.endsWith("rc") ? "json" : undefined);
}

function readSettings(text: string, format: Format, versioned: boolean): Manifest | undefined {
  const settings = parseTable(text, format);
  if (!settings) return undefined;
  const version = versioned ? textAt(take(settings, "version")) : undefined;
  return { name: textAt(settings, "name"), version, requirements: [], settings };
}
