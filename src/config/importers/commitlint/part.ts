import { holdsComputed, isComputed, isRegularExpression } from "../../../syntax/script/values.ts";
import { nearest } from "../../../text/nearest.ts";
import { printableLine } from "../../../text/printable.ts";
import type { ParserOptions, RuleSetting } from "../../config.ts";
import { type ConfigDocument, configFailure, MOST_WARNINGS } from "../../document.ts";
import { isTable, type KeyPath, type Table, valueAt } from "../../syntax/parsed.ts";
import { settingOfTuple, TUPLE_FORM } from "./notation.ts";

/** Something that matters, and that only running a file can tell. */
export interface Gap {
  /** Such as `rules.scope-enum`. Empty for the whole file. */
  key: string;
  path: string;
  where: string;
}

/** What one file or built-in preset gives. */
export interface Part {
  rules: Map<string, RuleSetting>;
  parser?: ParserOptions;
  /** Its parser is a preset that it names. */
  namesParser?: boolean;
  ignores?: string[];
  defaultIgnores?: boolean;
  helpUrl?: string;
  /** By type or scope, from `prompt`. */
  descriptions?: [name: string, description: string][];
  /** The names of the rules that its own plugins define. Empty for plugins in packages. */
  pluginRules?: string[];
  gaps: Gap[];
  warnings: string[];
  where?: ConfigDocument["where"];
}

const KEYS = "extends rules parserPreset ignores defaultIgnores helpUrl plugins prompt formatter".split(" ");
const WORD_LISTS = ["headerCorrespondence", "noteKeywords", "issuePrefixes", "referenceActions"] as const;
const MOST_RULES = 2000;

export function mustBe(document: ConfigDocument, keyPath: KeyPath, what: string): Error {
  return configFailure(document.where(keyPath), `${keyPath.join(".").slice(0, 100) || "the config"} must be ${what}.`);
}

export function gapAt({ path, where }: ConfigDocument, keyPath: KeyPath): Gap {
  return { key: keyPath.join("."), path, where: where(keyPath) };
}

/** A list of texts, or its only item. */
export function textsAt(document: ConfigDocument, keyPath: KeyPath): string[] {
  const texts = [valueAt(document.data, keyPath) ?? []].flat();
  if (texts.every((text) => typeof text === "string")) return texts;
  throw mustBe(document, keyPath, "a list of texts");
}

function entriesAt({ data }: ConfigDocument, keyPath: KeyPath): [string, unknown][] {
  const table = valueAt(data, keyPath);
  return isTable(table) && !isComputed(table) ? Object.entries(table) : [];
}

/** The `parserOpts` at a key. */
export function parserAt(document: ConfigDocument, keyPath: KeyPath): ParserOptions {
  const given = new Map(entriesAt(document, keyPath).filter(([, value]) => value !== null));
  const parser: ParserOptions = {};
  for (const key of ["headerPattern", "breakingHeaderPattern", "commentChar"] as const) {
    const value = given.get(key);
    if (typeof value === "string") parser[key] = value;
    else if (isRegularExpression(value)) parser[key] = String(value.$regex);
    else if (value !== undefined) throw mustBe(document, [...keyPath, key], "text or a regular expression");
  }
  const flags = valueAt(given.get("headerPattern"), ["$flags"]);
  if (given.has("headerPattern")) parser.headerFlags = flags ? String(flags) : undefined;
  for (const key of WORD_LISTS) if (given.has(key)) parser[key] = textsAt(document, [...keyPath, key]);
  if (given.has("issuePrefixesCaseSensitive")) {
    parser.issuePrefixesCaseSensitive = given.get("issuePrefixesCaseSensitive") === true;
  }
  return parser;
}

function takeRules(document: ConfigDocument, given: unknown, { rules, gaps }: Part): void {
  if (isComputed(given)) gaps.push(gapAt(document, ["rules"]));
  else if (!isTable(given ?? {})) throw mustBe(document, ["rules"], "a table of keys");
  const entries = entriesAt(document, ["rules"]);
  if (entries.length > MOST_RULES) throw mustBe(document, ["rules"], `at most ${MOST_RULES} rules`);
  for (const [name, tuple] of entries) {
    const isGap = holdsComputed(tuple) && valueAt(tuple, [0]) !== 0;
    if (isGap) gaps.push(gapAt(document, ["rules", name]));
    const setting: RuleSetting | undefined = isGap ? { severity: "off" } : settingOfTuple(tuple);
    if (!setting) throw mustBe(document, ["rules", name], TUPLE_FORM);
    rules.set(printableLine(name), setting);
  }
}

function takeIgnores(document: ConfigDocument, given: unknown, part: Part): void {
  const functions = [given].flat();
  if (!functions.every(isComputed)) throw mustBe(document, ["ignores"], "a list of functions");
  const isRead = Array.isArray(given) && functions.every(({ accepts }) => accepts !== undefined);
  part.ignores = isRead ? functions.flatMap(({ accepts = [] }) => accepts) : [];
  if (!isRead) part.gaps.push(gapAt(document, ["ignores"]));
}

function takePlugins(document: ConfigDocument, given: unknown, part: Part): void {
  const tables = [given].flat().map((plugin) => (isComputed(plugin) ? plugin : (valueAt(plugin, ["rules"]) ?? {})));
  if (tables.some(isComputed)) part.gaps.push(gapAt(document, ["plugins"]));
  part.pluginRules = tables.flatMap((rules) => (isComputed(rules) ? [] : Object.keys(rules)));
}

function descriptionsIn(document: ConfigDocument): [string, string][] {
  return ["type", "scope"]
    .flatMap((question) => entriesAt(document, ["prompt", "questions", question, "enum"]))
    .flatMap(([name, entry]): [string, string][] => {
      const description = valueAt(entry, ["description"]);
      return typeof description === "string" ? [[name, printableLine(description)]] : [];
    });
}

/** Other programs keep their settings in this file too, so only a likely slip is worth a warning. */
function typoWarnings(document: ConfigDocument, data: Table): string[] {
  return Object.keys(data).flatMap((key) => {
    const meant = KEYS.includes(key) ? undefined : nearest(key.slice(0, 40), KEYS);
    return meant ? `${document.where([key])}: unknown key ${key.slice(0, 40)}. Did you mean ${meant}?` : [];
  });
}

/** All of a file but `extends` and `parserPreset`, which lead to other files. */
export function partOf(document: ConfigDocument): Part {
  const { data, where } = document;
  const part: Part = { rules: new Map(), gaps: [], warnings: [...document.warnings], where };
  if (isComputed(data)) return { ...part, gaps: [gapAt(document, [])] };
  if (!isTable(data)) throw mustBe(document, [], "a table of keys");
  takeRules(document, data.rules, part);
  if (data.ignores) takeIgnores(document, data.ignores, part);
  if (data.plugins) takePlugins(document, data.plugins, part);
  if (isComputed(data.defaultIgnores)) part.gaps.push(gapAt(document, ["defaultIgnores"]));
  else if (typeof data.defaultIgnores === "boolean") part.defaultIgnores = data.defaultIgnores;
  else if (data.defaultIgnores != null) throw mustBe(document, ["defaultIgnores"], "true or false");
  if (typeof data.helpUrl === "string") part.helpUrl = printableLine(data.helpUrl);
  part.warnings.push(...typoWarnings(document, data).slice(0, MOST_WARNINGS));
  return { ...part, descriptions: descriptionsIn(document) };
}
