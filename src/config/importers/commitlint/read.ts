import { holdsComputed } from "../../../syntax/script/values.ts";
import { patternProblem } from "../../../text/pattern.ts";
import type { LayerScript, ParserOptions, RuleSetting } from "../../config.ts";
import type { ConfigDocument } from "../../document.ts";
import type { Places } from "../../places.ts";
import type { Imported } from "../importer.ts";
import { projectRoot } from "../lookup.ts";
import { conventionOf, hasOwnPattern } from "./convention.ts";
import { Lineage, readCommitlintFile } from "./lineage.ts";
import { isScript } from "./names.ts";
import type { Gap, Part } from "./part.ts";

type Obstacle = LayerScript["obstacle"];

/** Those that no later file makes good. */
function openGaps(parts: readonly Part[]): Gap[] {
  const replaces = ({ rules, ignores }: Part, { key }: Gap): boolean =>
    key === "ignores" ? ignores !== undefined : key.startsWith("rules.") && rules.has(key.slice("rules.".length));
  return parts.flatMap(({ gaps }, at) =>
    gaps.filter((gap) => !parts.slice(at + 1).some((heir) => replaces(heir, gap))),
  );
}

async function ran(document: ConfigDocument): Promise<ConfigDocument> {
  if (!isScript(document.path) || !holdsComputed(document.data)) return document;
  const { runScript } = await import("./run-script.ts");
  return { ...document, data: await runScript(document.path) };
}

/** The config's files, with those that compute run if they are trusted. */
async function resolved(main: ConfigDocument, root: string): Promise<{ lineage: Lineage; script: LayerScript }> {
  let lineage = new Lineage();
  await lineage.add(main);
  const gaps = openGaps(lineage.parts);
  if (!gaps[0]) return { lineage, script: {} };
  const [{ runnablesAround }, { isTrusted }] = await Promise.all([import("./resolve.ts"), import("../../trust.ts")]);
  const runnables = runnablesAround(lineage.files.filter(isScript));
  if (!runnables.every((runnable) => isTrusted(root, runnable))) {
    const cause = `${gaps[0].key || "the config"} is computed by code that you have not trusted. Review it with gitmit config trust.`;
    return { lineage, script: { runnables, obstacle: { where: gaps[0].where, cause } } };
  }
  try {
    if (gaps.some(({ key }) => key !== "ignores")) lineage = await running(main);
  } catch (error) {
    // A script that fails must stop lint, but neither a commit nor the trusting of a mended one.
    const [where = "", ...cause] = (error as Error).message.split(": ");
    return { lineage, script: { runnables, obstacle: { where, cause: cause.join(": ") } } };
  }
  return { lineage, script: { runnables, ...afterRunning(openGaps(lineage.parts)) } };
}

async function running(main: ConfigDocument): Promise<Lineage> {
  const lineage = new Lineage(ran);
  await lineage.add(main);
  return lineage;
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
  const { lineage, script } = await resolved(main, projectRoot(places));
  const { parts, files } = lineage;
  const last = <Key extends keyof Part>(key: Key): Part[Key] | undefined =>
    parts.findLast((part) => part[key] !== undefined)?.[key];
  const rules = new Map(parts.flatMap((part) => [...part.rules]));
  const noRules = rules.size === 0 ? { where: path, cause: "sets no rules. Add rules or extends." } : undefined;
  const pluginRules = await takePluginRules(parts, rules);
  const given = parserOf(parts);
  const badPattern = patternObstacle(given, main);
  const parser = badPattern ? {} : given;
  const obstacle = script.obstacle ?? lineage.missing ?? badPattern ?? noRules;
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
