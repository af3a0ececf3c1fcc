import type { Config } from "../../config/config.ts";
import { splitWords, wordSet } from "../../english/words.ts";
import type { Overview } from "../../propose/overview.ts";
import { configuredScope } from "../../propose/scope/configured.ts";
import { namedFolders } from "../../propose/topic.ts";
import { printableLine } from "../../text/printable.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { accuracyRule, type Comparison, isBarelySupported, pathsOf } from "./comparison.ts";

/** Scopes that name a concern, which any file may serve. */
const THEMES: ReadonlySet<string> = wordSet(
  `deps dep dependencies dependency release releases version bump security perf performance a11y accessibility i18n lint clippy
   fmt format style types typing typo legal license meta misc other general all repo project global chore cleanup refactor
   monorepo dev development dx ux infra tooling internal internals compat regression logging windows linux macos`,
);

/** Scopes that name a side of a project, which often has no folder. */
const SIDES: ReadonlySet<string> = wordSet("api cli ui backend frontend");
const BROAD: ReadonlySet<string> = wordSet("core main app lib utils config build ci docs examples test tests");

const LONGEST_SCOPE = 100;

/** Empty when no glob or mapping covers the files. */
function scopeByConfig(overview: Overview, { scopes, scopeMatching, topicMappings }: Config): string {
  const none = { scope: "", reason: "" };
  return configuredScope(overview, { scopes, scopeMatching, topicMappings }, () => () => none)("").scope;
}

/** What the config says of the files, if it ties this scope to any. */
function fitsConfig(scope: string, { overview, diff }: Comparison, config: Config): boolean | undefined {
  const scopes = (config.scopes ?? []).filter(({ name, paths }) => name === scope && paths?.length);
  const mappings = Object.entries(config.topicMappings ?? {}).filter(([, name]) => name === scope);
  if (scopes.length + mappings.length === 0) return undefined;
  const own = { ...config, scopes, topicMappings: Object.fromEntries(mappings) };
  // A mapping adds places to a scope, where globs say all of them.
  return scopeByConfig(overview, own) !== "" || (scopes.length === 0 && diff.hasName(scope));
}

/** `parser`, when all the code is in `src/parser/`. In a deeper tree, scopes tend to name features and not folders. */
function evidentArea({ mainFiles }: Overview): string | undefined {
  const isCode = mainFiles.every(({ role }) => role === "source");
  const folders = new Set(isCode ? mainFiles.map(({ path }) => namedFolders(path).join("/")) : []);
  const [folder = ""] = folders;
  return folders.size === 1 && /^[a-z]+$/.test(folder) && !BROAD.has(folder) ? folder : undefined;
}

function fits(scope: string, comparison: Comparison, { config, convention }: RuleContext): boolean {
  const words = splitWords(scope);
  // Wider than `isTicket`: a bare `12` or `env-12` names no file either.
  const isNumbered = /(?:^|[-#])\d+$/.test(scope);
  if (words.length === 0 || isNumbered || words.some((word) => THEMES.has(word))) return true;
  const configured = fitsConfig(scope, comparison, config);
  if (configured !== undefined) return configured;
  if (words.some((word) => comparison.diff.bearsOut(word))) return true;
  // Where a listed scope is required, the list may have none that fits.
  if (convention.fields.some(({ meaning, required, options }) => meaning === "scope" && required && options))
    return true;
  if (isBarelySupported(comparison)) return false;
  const area = evidentArea(comparison.overview);
  if (SIDES.has(scope)) return !SIDES.has(area ?? "");
  return area === undefined || words.some((word) => BROAD.has(word));
}

export const scopeMatchesFiles: Rule = accuracyRule("scope-matches-files", "warning", (comparison, context) => {
  const { parts, overview } = comparison;
  const { text, position } = parts.scope;
  if (text.length > LONGEST_SCOPE) return undefined;
  const scopes = text.split(",").map((scope) => scope.trim());
  if (scopes.some((scope) => scope === context.config.defaultScope || fits(scope, comparison, context)))
    return undefined;
  const configured = scopeByConfig(overview, context.config);
  if (configured === text) return undefined;
  const instead = configured === "" ? "" : ` The config gives them the scope "${configured}".`;
  const explanation = `The scope "${text}" matches none of the changed files: ${pathsOf(overview.files)}.${instead}`;
  return { explanation: printableLine(explanation), position };
});
