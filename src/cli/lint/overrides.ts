import type { Config, RuleSetting } from "../../config/config.ts";
import { MODEL_RULES, RULE_NAMES } from "../../lint/table.ts";
import { patternProblem } from "../../text/pattern.ts";
import { unknownName, usageFailure } from "../arguments.ts";
import type { LintFlags } from "./flags.ts";

function patterns(flags: LintFlags, name: "ignore-author" | "ignore-message"): string[] {
  for (const pattern of flags[name] ?? []) {
    const problem = pattern === "" ? "an empty one would skip everything" : patternProblem(pattern);
    if (problem)
      throw usageFailure(`--${name} takes a regular expression, and "${pattern}" cannot be used: ${problem}.`);
  }
  return flags[name] ?? [];
}

function hashes({ "ignore-commit": given = [] }: LintFlags): string[] {
  const bad = given.find((hash) => !/^[\da-f]{4,64}$/i.test(hash));
  if (bad !== undefined)
    throw usageFailure(`--ignore-commit takes a hash, or its first 4 or more digits, not "${bad}".`);
  return given.map((hash) => hash.toLowerCase());
}

async function ruleSettings(flags: LintFlags): Promise<Record<string, RuleSetting>> {
  const off = flags["ignore-rule"]?.flatMap((names) => names.split(",")) ?? [];
  const known = [...RULE_NAMES, ...MODEL_RULES];
  const unknown = off.find((name) => !known.includes(name));
  if (unknown !== undefined) throw await unknownName("rule", unknown, known, "gitmit lint");
  return {
    ...(flags["no-fixups"] && { "no-fixup": { severity: "error" } }),
    ...Object.fromEntries(off.map((name) => [name, { severity: "off" }])),
  };
}

/** The config as the flags change it. */
export async function withFlags(config: Config, flags: LintFlags): Promise<Config> {
  const { messages = [], authors = [], commits = [] } = config.lint?.ignore ?? {};
  const ignore = {
    messages: [...messages, ...patterns(flags, "ignore-message")],
    authors: [...authors, ...patterns(flags, "ignore-author")],
    commits: [...commits, ...hashes(flags)],
  };
  return {
    ...config,
    rules: { ...config.rules, ...(await ruleSettings(flags)) },
    lint: { ...config.lint, ignore, accuracy: flags.accuracy ?? config.lint?.accuracy },
  };
}
