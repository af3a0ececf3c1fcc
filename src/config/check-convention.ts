import { DEFAULT_CONVENTION } from "../convention/presets.ts";
import { conventionProblems } from "../convention/problems.ts";
import { nearest } from "../text/nearest.ts";
import type { Config, Layer } from "./config.ts";
import { adjusted, configuredConvention } from "./convention.ts";
import { sourceOf } from "./merge.ts";
import { configFailure } from "./text-file.ts";

/** The file and line that set a key, leaving presets aside. */
function whereSet(layers: readonly Layer[], keyPath: readonly string[]): string {
  const written = layers.filter(({ files }) => files.length > 0);
  const layer = sourceOf(written, keyPath) ?? written[0];
  return layer?.where?.(keyPath) ?? String(layer?.files[0]);
}

function keyOf(problem: string): string[] {
  const field = /^field "(.*?)"/.exec(problem)?.[1];
  return field === undefined ? [problem.startsWith('"footers"') ? "footers" : "format"] : ["fields", field];
}

/** Throws if the layers together make no usable convention. Gives a warning for each field that would be left out. */
export function checkConvention(config: Config, layers: readonly Layer[]): string[] {
  const convention = configuredConvention(config) ?? adjusted(DEFAULT_CONVENTION, config);
  const [problem] = conventionProblems(convention);
  if (problem) throw configFailure(whereSet(layers, keyOf(problem)), problem.replace(/[^?]$/, "$&."));
  const used = convention.fields.map(({ name }) => name);
  // A field that every convention has may lose its place to a stronger layer's format.
  const known = new Set([...used, ...DEFAULT_CONVENTION.fields.map(({ name }) => name)]);
  return (config.fields ?? [])
    .filter(({ name }) => !known.has(name))
    .map(({ name }) => {
      const meant = nearest(name.slice(0, 40), used);
      const advice = meant ? `Did you mean ${meant}?` : "Add it to format or footers.";
      return `${whereSet(layers, ["fields", name])}: the field ${name} has no place in the message. ${advice}`;
    });
}
