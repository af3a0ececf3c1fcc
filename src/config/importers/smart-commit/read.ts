import { checked } from "../../checked.ts";
import type { Config, RuleSetting } from "../../config.ts";
import type { Places } from "../../places.ts";
import type { Imported } from "../importer.ts";
import { pathsIn } from "../lookup.ts";
import { readOwnDocument } from "../recognise.ts";
import { conventionOf } from "./convention.ts";
import { SMART_COMMIT_USER_FILE } from "./names.ts";
import { DEFAULTS, KEYS, type SmartCommit, schema } from "./schema.ts";

const COMMON = ["templates", "steps", "branch", "useEmoji"];
const MARKS = { telling: Object.keys(KEYS).filter((key) => !COMMON.includes(key)), common: COMMON };

async function readSettings(
  path: string,
): Promise<{ path: string; value: SmartCommit; warnings: string[] } | undefined> {
  const document = await readOwnDocument(path, "json", MARKS);
  return document && { path, ...checked(schema, document) };
}

/** Smart Commit measures the whole first line, whatever the names of its settings say. */
function rulesOf({ lintRules = {} }: SmartCommit): Record<string, RuleSetting> {
  const { summaryMaxLength, typeCase, requiredTicket } = lintRules;
  return {
    "header-max-length": summaryMaxLength ? { severity: "error", value: summaryMaxLength } : { severity: "off" },
    ...(typeCase === "lowercase" && { "header-first-letter": { severity: "error", value: "lower" } }),
    ...(requiredTicket && { "ticket-required": { severity: "error" } }),
  };
}

function configOf(settings: SmartCommit): Config {
  const { autoAdd, enableLint = false, ciCommand, steps, lintRules, branch } = settings;
  return {
    ...conventionOf(settings),
    headerLimit: enableLint ? lintRules?.summaryMaxLength : undefined,
    rules: rulesOf(settings),
    commit: { autoAdd, lint: enableLint, ciCommand: (steps?.runCI && ciCommand) || undefined },
    branch: branch && {
      format: branch.template,
      types: branch.types?.map(({ value, description }) => ({ value, description })),
      placeholders: branch.placeholders,
    },
  };
}

/** The user's file replaces the defaults, and the project's replaces its keys one by one, each of them whole. */
export async function read(path: string, places: Places): Promise<Imported | undefined> {
  const own = await readSettings(path);
  if (!own) return undefined;
  const [userPath] = pathsIn(places, [places.home], [SMART_COMMIT_USER_FILE]);
  const user = userPath === path ? own : userPath === undefined ? undefined : await readSettings(userPath);
  const sources = [...new Set([own, user ?? own])];
  return {
    config: configOf({ ...(user?.value ?? DEFAULTS), ...own.value }),
    files: sources.map((source) => source.path),
    warnings: sources.flatMap(({ warnings }) => warnings),
  };
}
