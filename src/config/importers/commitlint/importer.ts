import type { Field, Option } from "../../../convention/model.ts";
import { DEFAULT_CONVENTION } from "../../../convention/presets.ts";
import { holdsComputed } from "../../../syntax/script/values.ts";
import { compilePattern, patternProblem } from "../../../text/pattern.ts";
import type { Config, LayerScript, ParserOptions, RuleSetting } from "../../config.ts";
import { type ConfigDocument, ConfigFailure } from "../../document.ts";
import type { Places } from "../../places.ts";
import { isScript, projectRoot } from "../search.ts";
import type { Imported } from "../table.ts";
import { ExtendsChain, readCommitlintFile } from "./extends.ts";
import type { Gap, Part } from "./part.ts";
import { COMMITLINT_PRESETS } from "./presets.ts";

const USUAL_PARTS = ["type", "scope", "subject"];
const USUAL_HEADER = COMMITLINT_PRESETS.get("config-conventional")?.lint?.parser?.headerPattern;
const FORM_RULES = ["type-enum", "type-empty", "subject-empty"];

/** Headers that teams use, each with a sample that a pattern must take apart rightly. */
const FORMS: readonly { header: string; sample: string; scope?: string }[] = [
  { header: "{type}{scope}{breaking}: {subject}", sample: "TYPE(core)!: add it", scope: "core" },
  { header: "{type}{scope}: {subject}", sample: "TYPE(core): add it", scope: "core" },
  { header: "{type}: {subject}", sample: "TYPE: add it" },
  { header: "[{type}] {subject}", sample: "[TYPE] add it" },
];

/** The pattern of a preset's needs no engine, whose loading every command would pay for. */
function hasOwnPattern({ headerPattern = USUAL_HEADER, headerFlags, headerCorrespondence }: ParserOptions): boolean {
  return (
    headerPattern !== USUAL_HEADER ||
    !!headerFlags ||
    String(headerCorrespondence ?? USUAL_PARTS) !== String(USUAL_PARTS)
  );
}

function headerFor(parser: ParserOptions, type: string): string | undefined {
  const { headerPattern, headerFlags, breakingHeaderPattern, headerCorrespondence = USUAL_PARTS } = parser;
  if (!headerPattern || !hasOwnPattern(parser)) return FORMS[headerPattern ? 0 : 1]?.header;
  return FORMS.find(({ sample, scope }) => {
    const text = sample.replace("TYPE", () => type);
    const asBreaking = breakingHeaderPattern && compilePattern(breakingHeaderPattern).exec(text);
    const groups = asBreaking || compilePattern(headerPattern, headerFlags).exec(text) || [];
    const part = (name: string): string | undefined => groups[headerCorrespondence.indexOf(name) + 1 || -1]?.trim();
    return part("type") === type && part("subject") === "add it" && (scope === undefined || part("scope") === scope);
  })?.header;
}

function described(field: Field, values: unknown, descriptions: ReadonlyMap<string, string>): Field {
  const own = (Array.isArray(values) ? values : []).filter((value) => descriptions.has(value));
  const known = new Map(field.options?.map((option) => [option.value, option]));
  for (const value of own) known.set(value, { ...known.get(value), value, description: descriptions.get(value) });
  const options: Option[] = [...known.values()];
  return own.length > 0 ? { ...field, options, open: true } : field;
}

/**
 * The form of a message, where the rules ask for a type and the parser reads one of the usual headers. Otherwise history
 * shows the form. The rules narrow either, in config/constraints.ts.
 */
function conventionOf(
  rules: ReadonlyMap<string, RuleSetting>,
  parser: ParserOptions,
  descriptions: ReadonlyMap<string, string>,
): Config {
  const active = (name: string): RuleSetting | undefined =>
    rules.get(name)?.severity === "off" ? undefined : rules.get(name);
  const longest = active("header-max-length")?.value;
  const headerLimit = typeof longest === "number" && longest > 0 ? Math.min(longest, 100_000) : undefined;
  const listed = active("type-enum")?.when === "always" ? [active("type-enum")?.value].flat()[0] : undefined;
  const header = FORM_RULES.some(active) && headerFor(parser, typeof listed === "string" ? listed : "feat");
  const raised = headerLimit && headerLimit > DEFAULT_CONVENTION.headerLimit ? { headerLimit } : {};
  if (!header) return raised;
  const fields = DEFAULT_CONVENTION.fields.map((field) =>
    described(field, active(`${field.name}-enum`)?.value, descriptions),
  );
  return { format: `${header}\n\n{body}`, fields, footers: DEFAULT_CONVENTION.footers, ...raised };
}

type Obstacle = LayerScript["obstacle"];

/** Those that no later file makes good. */
function openGaps(parts: readonly Part[]): Gap[] {
  const replaces = ({ rules, ignores }: Part, { key }: Gap): boolean =>
    key === "ignores" ? ignores !== undefined : key.startsWith("rules.") && rules.has(key.slice("rules.".length));
  return parts.flatMap(({ gaps }, at) =>
    gaps.filter((gap) => !parts.slice(at + 1).some((extender) => replaces(extender, gap))),
  );
}

async function ran(document: ConfigDocument): Promise<ConfigDocument> {
  if (!isScript(document.path) || !holdsComputed(document.data)) return document;
  const { runScript } = await import("./run-script.ts");
  return { ...document, data: await runScript(document.path) };
}

/** The config's files, with those that compute run if they are trusted. */
async function resolved(main: ConfigDocument, root: string): Promise<{ chain: ExtendsChain; script: LayerScript }> {
  let chain = new ExtendsChain();
  await chain.add(main);
  const gaps = openGaps(chain.parts);
  if (!gaps[0]) return { chain, script: {} };
  const [{ runnablesAround }, { isTrusted }] = await Promise.all([import("./resolve.ts"), import("../../trust.ts")]);
  const runnables = runnablesAround(chain.files.filter(isScript));
  if (!runnables.every((runnable) => isTrusted(root, runnable))) {
    const cause = `${gaps[0].key || "the config"} is computed by code that you have not trusted. Review it with gitmit config trust.`;
    return { chain, script: { runnables, obstacle: { where: gaps[0].where, cause } } };
  }
  try {
    if (gaps.some(({ key }) => key !== "ignores")) chain = await running(main);
  } catch (error) {
    // A script that fails must stop lint, but neither a commit nor the trusting of a mended one.
    const obstacle =
      error instanceof ConfigFailure
        ? { where: error.where, cause: error.problem }
        : { where: main.path, cause: (error as Error).message };
    return { chain, script: { runnables, obstacle } };
  }
  return { chain, script: { runnables, ...afterRunning(openGaps(chain.parts)) } };
}

async function running(main: ConfigDocument): Promise<ExtendsChain> {
  const chain = new ExtendsChain(ran);
  await chain.add(main);
  return chain;
}

function afterRunning(gaps: readonly Gap[]): LayerScript {
  const [ignores, other] = [gaps.find(({ key }) => key === "ignores"), gaps.find(({ key }) => key !== "ignores")];
  if (other) {
    const cause = `${other.key || "the config"} holds a function, which gitmit cannot apply.`;
    return { obstacle: { where: other.where, cause } };
  }
  if (!ignores) return {};
  return {
    ignored: async (messages) =>
      (await (await import("./run-script.ts")).runScript(ignores.path, messages)) as string[],
  };
}

/** Takes the rules that are on and whose code is a plugin's out of `rules`. */
async function takePluginRules(parts: readonly Part[], rules: Map<string, RuleSetting>): Promise<string[]> {
  if (!parts.some(({ pluginRules }) => pluginRules)) return [];
  const { RULES } = await import("../../../lint/table.ts");
  const defined = new Set(parts.flatMap(({ pluginRules = [] }) => pluginRules));
  const names = [...rules.keys()].filter((name) => defined.has(name) || !RULES.has(name));
  const active = names.filter((name) => rules.get(name)?.severity !== "off");
  for (const name of names) rules.delete(name);
  return active;
}

/** Options that are written out merge with each other. A named preset replaces them, and is replaced by them. */
function parserOf(parts: readonly Part[]): ParserOptions {
  const giving = parts.filter(({ parser }) => parser);
  const named = giving.findLastIndex(({ namesParser }) => namesParser);
  const counted = giving.slice(Math.min(named + 1, giving.length - 1));
  return Object.assign({}, ...counted.map(({ parser }) => parser));
}

function patternObstacle(parser: ParserOptions, { where }: ConfigDocument): Obstacle {
  const { headerPattern = "", headerFlags, breakingHeaderPattern = "" } = parser;
  const problem =
    hasOwnPattern(parser) && (patternProblem(headerPattern, headerFlags) ?? patternProblem(breakingHeaderPattern));
  return problem
    ? { where: where(["parserPreset"]), cause: `the header's pattern cannot be used: ${problem}.` }
    : undefined;
}

export async function read(path: string, places: Places): Promise<Imported | undefined> {
  const main = await readCommitlintFile(path);
  if (!main) return undefined;
  const { chain, script } = await resolved(main, projectRoot(places));
  const { parts, files } = chain;
  const last = <Key extends keyof Part>(key: Key): Part[Key] | undefined =>
    parts.findLast((part) => part[key] !== undefined)?.[key];
  const rules = new Map(parts.flatMap((part) => [...part.rules]));
  const noRules = rules.size === 0 ? { where: path, cause: "sets no rules. Add rules or extends." } : undefined;
  const pluginRules = await takePluginRules(parts, rules);
  const given = parserOf(parts);
  const badPattern = patternObstacle(given, main);
  const parser = badPattern ? {} : given;
  const obstacle = script.obstacle ?? chain.missing ?? badPattern ?? noRules;
  const ignores = last("ignores");
  return {
    config: {
      ...conventionOf(rules, parser, new Map(parts.flatMap(({ descriptions = [] }) => descriptions))),
      rules: Object.fromEntries(rules),
      lint: {
        dialect: "commitlint",
        parser,
        defaultIgnores: last("defaultIgnores"),
        ignore: ignores?.length ? { messages: ignores } : undefined,
        helpUrl: last("helpUrl"),
      },
    },
    files,
    warnings: [
      ...(obstacle ? [`${obstacle.where}: ${obstacle.cause}`] : []),
      ...parts.flatMap(({ warnings }) => warnings),
    ],
    script: { ...script, obstacle, pluginRules },
    where: (keyPath) => (parts.findLast(({ rules }) => rules.has(String(keyPath[1])))?.where ?? main.where)(keyPath),
  };
}
