import type { Field } from "../../convention/model.ts";
import { DEFAULT_CONVENTION } from "../../convention/presets.ts";
import type { Config, Layer, RuleSetting, ScopeRule } from "../config.ts";
import type { Imported } from "../importers/importer.ts";
import { mergeFields } from "../merge.ts";
import { configFailure, readConfigText } from "../text-file.ts";
import { type Guidelines, readGuidelines } from "./read.ts";

type Rules = ReadonlyMap<string, RuleSetting>;

/** What a message is composed with. Only an error may refuse an answer; a milder rule still shapes the proposal. */
function fieldChanges(rules: Rules, { types, ticketFrame }: Guidelines): Field[] {
  const isError = (name: string): boolean => rules.get(name)?.severity === "error";
  const firstLetter = rules.has("subject-case") ? "upper" : rules.has("lowercase-description") ? "lower" : undefined;
  const changes: (Field | false)[] = [
    rules.has("unknown-type") && { name: "type", options: types, open: !isError("unknown-type") },
    isError("missing-scope") && { name: "scope", required: true },
    firstLetter !== undefined && { name: "subject", style: { firstLetter } },
    (isError("ticket-required") || ticketFrame !== undefined) && { name: "ticket", required: true },
  ];
  return changes.filter((change) => change !== false);
}

function conventionOf(base: Config, rules: Rules, guidelines: Guidelines): Config {
  const hasForm = base.format !== undefined || rules.has("format") || rules.has("unknown-type");
  const { format, fields, footers } = { ...DEFAULT_CONVENTION, ...base };
  const changes = fieldChanges(rules, guidelines);
  if (!hasForm) return changes.length > 0 ? { fields: changes } : {};
  return {
    format: (guidelines.ticketFrame ?? "") + format,
    fields: mergeFields(fields, changes),
    footers,
    types: rules.has("unknown-type") ? undefined : base.types,
  };
}

/**
 * A config with what the guidelines state, but for the `settled` rules, which keep their own setting. Their list of
 * scopes adds to the `known` ones.
 */
export function withGuidelines(base: Config, text: string, settled: readonly string[], known: ScopeRule[]): Config {
  const guidelines = readGuidelines(text);
  const rules = new Map([...guidelines.rules].filter(([name]) => !settled.includes(name)));
  const added = guidelines.scopes.filter(({ value }) => !known.some(({ name }) => name === value));
  const scopes = [...known, ...added.map(({ value, description }) => ({ name: value, description }))];
  const scopeRule = rules.get("unknown-scope");
  if (scopeRule) rules.set("unknown-scope", { ...scopeRule, value: scopes.map(({ name }) => name) });
  if (rules.has("subject-case")) rules.set("lowercase-description", { severity: "off" });
  const length = rules.get("subject-length");
  return {
    ...base,
    ...conventionOf(base, rules, guidelines),
    ...(length?.severity === "error" && { headerLimit: Number(length.value) }),
    ...(scopeRule && { scopes }),
    rules: { ...base.rules, ...Object.fromEntries(rules) },
    lint: { unjudged: guidelines.unjudged },
  };
}

export function guidelinesAt(path: string | undefined): Layer["guidelines"] {
  const text = path && readConfigText(path);
  return path === undefined || text === undefined ? undefined : { path, text };
}

/** The file of `--guidelines`. */
export function readNamedGuidelines(path: string): Imported {
  const guidelines = guidelinesAt(path);
  if (!guidelines) throw configFailure(path, "no such file. Check --guidelines.");
  return { config: withGuidelines({}, guidelines.text, [], []), files: [path], warnings: [], guidelines };
}
