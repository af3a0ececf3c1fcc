import { basename } from "node:path";
import { holdsComputed } from "../../../syntax/script/values.ts";
import type { LayerScript, ParserOptions } from "../../config.ts";
import { type ConfigDocument, configFailure, parseDocument, readConfigText } from "../../document.ts";
import { realPath } from "../../places.ts";
import { isTable, valueAt } from "../../syntax/parsed.ts";
import { isManifest, isScript } from "../search.ts";
import { gapAt, mustBe, type Part, parserAt, partOf, textsAt } from "./part.ts";
import { COMMITLINT_PRESETS } from "./presets.ts";

const FILE_LIMIT = 32;
const PARSER_PRESETS = new Map<string, ParserOptions>([
  ["conventional-changelog-conventionalcommits", COMMITLINT_PRESETS.get("config-conventional")?.lint?.parser ?? {}],
  ["conventional-changelog-angular", {}],
]);

/** Undefined for a file that commitlint passes over: an empty one, or a manifest without its key. */
export async function readCommitlintFile(path: string): Promise<ConfigDocument | undefined> {
  const text = readConfigText(path);
  if (!text?.trim()) return undefined;
  if (isScript(path)) return (await import("./script-file.ts")).scriptDocument(path, text);
  const document = await parseDocument(path, text, path.endsWith(".json") ? "json" : "yaml");
  if (!isManifest(path)) return document;
  const data = valueAt(document.data, ["commitlint"]);
  return data ? { path, data, where: (keys) => document.where(["commitlint", ...keys]), warnings: [] } : undefined;
}

/** Reads a config and all that it extends. */
export class ExtendsChain {
  /** Weakest first. */
  readonly parts: Part[] = [];
  readonly files: string[] = [];
  /** A package that is named and not installed. */
  missing: LayerScript["obstacle"];

  /** `run` gives a file's true content in place of what its syntax tells. */
  constructor(private readonly run?: (document: ConfigDocument) => Promise<ConfigDocument>) {}

  async add(read: ConfigDocument, trail: readonly string[] = []): Promise<void> {
    const document = await this.opened(read);
    const part = partOf(document);
    if (holdsComputed(valueAt(document.data, ["extends"]))) part.gaps.push(gapAt(document, ["extends"]));
    else for (const name of textsAt(document, ["extends"])) await this.addBase(name, document, trail);
    await this.takeParser(document, part);
    this.parts.push(part);
  }

  private async opened(document: ConfigDocument): Promise<ConfigDocument> {
    if (this.files.push(document.path) > FILE_LIMIT) {
      throw configFailure(String(this.files[0]), `extends more than the limit of ${FILE_LIMIT} files.`);
    }
    return (await this.run?.(document)) ?? document;
  }

  private async find(name: string, key: string, extender: ConfigDocument): Promise<ConfigDocument | undefined> {
    const { resolveModule } = await import("./resolve.ts");
    const path = await resolveModule(name, extender.path);
    const advice = name.startsWith(".") ? "there is no such file." : "it is not installed.";
    if (!path)
      this.missing ??= { where: extender.where([key]), cause: `${key} names ${name.slice(0, 200)}, but ${advice}` };
    return path ? readCommitlintFile(path) : undefined;
  }

  private async addBase(name: string, extender: ConfigDocument, trail: readonly string[]): Promise<void> {
    const preset = name.startsWith("@commitlint/") && COMMITLINT_PRESETS.get(name.slice("@commitlint/".length));
    if (preset) {
      const rules = new Map(Object.entries(preset.rules ?? {}));
      this.parts.push({
        rules,
        parser: preset.lint?.parser,
        namesParser: name.endsWith("conventional"),
        gaps: [],
        warnings: [],
      });
      return;
    }
    const { sharedConfigName } = await import("./resolve.ts");
    const base = await this.find(sharedConfigName(name), "extends", extender);
    if (!base) return;
    const line = [...trail, realPath(extender.path)];
    if (!line.includes(realPath(base.path))) return this.add(base, line);
    const cycle = [...line, base.path].map((each) => basename(each));
    throw configFailure(extender.where(["extends"]), `extends goes round in a cycle: ${cycle.join(" -> ")}.`);
  }

  private async takeParser(document: ConfigDocument, part: Part): Promise<void> {
    const preset = valueAt(document.data, ["parserPreset"]) ?? undefined;
    if (typeof preset === "string") {
      part.namesParser = true;
      part.parser = PARSER_PRESETS.get(preset);
      const module = part.parser ? undefined : await this.find(preset, "parserPreset", document);
      if (module) takeOptions(await this.opened(module), [], part);
    } else if (isTable(preset)) takeOptions(document, ["parserPreset"], part);
    else if (preset !== undefined) throw mustBe(document, ["parserPreset"], "a name or a table of keys");
  }
}

/** The options may be nested under `parserOpts`, `parser` or both, or stand by themselves in a preset's own file. */
function takeOptions(document: ConfigDocument, start: readonly string[], part: Part): void {
  const keyPath = [...start];
  for (const key of ["parserOpts", "parserOpts", "parser"]) {
    if (valueAt(document.data, [...keyPath, key])) keyPath.push(key);
  }
  const options = valueAt(document.data, keyPath);
  if (holdsComputed(options)) part.gaps.push(gapAt(document, start));
  else if (start.length === 0 || keyPath.length > start.length) part.parser = parserAt(document, keyPath);
}
