import { basename } from "node:path";
import { PRESETS } from "../convention/presets.ts";
import { nearest } from "../text/nearest.ts";
import type { Layer } from "./config.ts";
import { type ConfigDocument, configFailure, nativeFormat, parseDocument, readConfigText } from "./document.ts";
import { isInside, realPath, resolveBase } from "./places.ts";
import { checked } from "./schema/checked.ts";
import { NATIVE_FILE } from "./schema/file.ts";

const FILE_LIMIT = 32;

export interface ReadOptions {
  /** Whatever lies in this folder is the repository's, whoever extends it. */
  workTree?: string;
  /** The texts of files that are about to be written, by path. */
  pending?: ReadonlyMap<string, string>;
}

function unknownBase(name: string): string {
  if (/\.[cm]?[jt]s$/.test(name)) return `extends ${name}, but only YAML and JSON files are read, and no code is run.`;
  if (/^[./]/.test(name)) return `extends ${name}, but there is no such YAML or JSON file.`;
  const meant = nearest(name.slice(0, 40), [...PRESETS.keys()]);
  const advice = meant ? `Did you mean ${meant}?` : `The presets are ${[...PRESETS.keys()].join(", ")}.`;
  return `extends ${name}, which is no preset, and no installed package with a YAML or JSON config. ${advice}`;
}

/** Reads a file and all that it extends. */
class ExtendsChain {
  private count = 0;

  constructor(private readonly options: ReadOptions) {}

  async layersOf(path: string, owner: Layer["owner"], trail: readonly string[]): Promise<Layer[]> {
    const text = this.options.pending?.get(path) ?? readConfigText(path) ?? "";
    const document = await parseDocument(path, text, nativeFormat(path));
    const { value, warnings } = checked(NATIVE_FILE, document);
    const { config, bases } = value;
    const extending = bases.length > 0;
    const layers: Layer[] = [
      { config, tool: "gitmit", files: [path], owner, warnings, extending, where: document.where },
    ];
    for (const [index, name] of [...bases.entries()].reverse()) {
      layers.push(...(await this.baseLayers(name, index, document, owner, [...trail, realPath(path)])));
    }
    return layers;
  }

  private async baseLayers(
    name: string,
    index: number,
    extender: ConfigDocument,
    owner: Layer["owner"],
    trail: readonly string[],
  ): Promise<Layer[]> {
    const refuse = (cause: string): Error => configFailure(extender.where(["extends", index]), cause);
    if (++this.count > FILE_LIMIT) throw refuse(`extends more than the limit of ${FILE_LIMIT} files.`);
    const preset = PRESETS.get(name);
    if (preset) return [{ config: preset, tool: `preset ${name}`, files: [], owner, warnings: [] }];
    // From where the file really is, as packages that pnpm links find each other.
    const path = (await resolveBase(name, extender.path)) ?? (await resolveBase(name, realPath(extender.path)));
    if (!path) throw refuse(unknownBase(name));
    const real = realPath(path);
    if (trail.includes(real)) {
      const cycle = [...trail.slice(trail.indexOf(real)), real].map((each) => basename(each));
      throw refuse(`extends goes round in a cycle: ${cycle.join(" -> ")}.`);
    }
    const { workTree } = this.options;
    return this.layersOf(path, workTree && isInside(workTree, real) ? "repository" : owner, trail);
  }
}

/** One of gitmit's own files and then what it extends, strongest first. */
export function readNativeLayers(path: string, owner: Layer["owner"], options: ReadOptions): Promise<Layer[]> {
  return new ExtendsChain(options).layersOf(path, owner, []);
}
