import { type Convention, type Field, fieldNamed } from "../convention/model.ts";
import { DEFAULT_CONVENTION } from "../convention/presets.ts";
import { nearest } from "../text/nearest.ts";
import { patternProblem } from "../text/pattern.ts";
import type { Config, Layer } from "./config.ts";
import { adjusted, configuredConvention } from "./convention.ts";
import { configFailure } from "./document.ts";
import { placedNames, sourceOf } from "./merge.ts";

// The parser's depth and memory grow with each of these.
const MOST_FIELDS = 100;
const LONGEST_FORMAT = 2000;
const LONGEST_DECORATION = 200;

function unknown(convention: Convention, name: string, where: string): string[] {
  if (fieldNamed(convention, name)) return [];
  const meant = nearest(
    name,
    convention.fields.map((field) => field.name),
  );
  return [`${where} names "${name}", which is not a field${meant ? `; did you mean "${meant}"?` : ""}`];
}

function leadsBack(convention: Convention, field: Field, link: "from" | "unless"): boolean {
  let next: Field | undefined = field;
  return convention.fields.some(() => {
    next = next && fieldNamed(convention, next[link]);
    return next === field;
  });
}

function ownProblems(convention: Convention, field: Field): (string | false | undefined)[] {
  const { kind, options = [], from, branch, pattern, prefix = "", suffix = "", pad = 0 } = field;
  const isClosed = (kind === "select" || kind === "multi-select") && !field.open && !field.modifiable;
  const badPattern = pattern !== undefined && patternProblem(pattern);
  const badBranch = branch && patternProblem(branch.pattern, branch.flags);
  return [
    fieldNamed(convention, field.name) !== field && "is defined twice",
    isClosed && options.length === 0 && `is a ${kind} without options`,
    kind === "derived" && from === undefined && 'is derived, and needs "from"',
    kind === "branch" && !branch && "is taken from the branch, and needs a branch pattern",
    leadsBack(convention, field, "from") && 'repeats itself through "from"',
    leadsBack(convention, field, "unless") && 'excludes itself through "unless"',
    (field.minLength ?? 0) > (field.maxLength ?? Number.POSITIVE_INFINITY) && "has a minLength above its maxLength",
    Math.max(prefix.length, suffix.length, Math.abs(pad)) > LONGEST_DECORATION &&
      `has a prefix, suffix or padding of more than ${LONGEST_DECORATION} characters`,
    badPattern && `has a pattern that cannot be used: ${badPattern}`,
    badBranch && `has a branch pattern that cannot be used: ${badBranch}`,
  ];
}

/** What makes a convention unusable. */
interface ConventionProblem {
  /** The setting to blame. */
  keyPath: readonly string[];
  /** A clause without a full stop. */
  text: string;
}

export function conventionProblems(convention: Convention): ConventionProblem[] {
  const { fields, format, footers } = convention;
  const at = (keyPath: string[], texts: string[]): ConventionProblem[] =>
    [...new Set(texts)].map((text) => ({ keyPath, text }));
  if (format.length > LONGEST_FORMAT) return at(["format"], [`the format has more than ${LONGEST_FORMAT} characters`]);
  const places = placedNames(format);
  if (Math.max(fields.length, places.length) > MOST_FIELDS)
    return at(["format"], [`there are more than ${MOST_FIELDS} fields`]);
  return [
    ...at(
      ["format"],
      places.length === 0
        ? ["the format has no {field} in it"]
        : places.flatMap((name) => unknown(convention, name, "the format")),
    ),
    ...at(
      ["footers"],
      footers.flatMap((name) => unknown(convention, name, '"footers"')),
    ),
    ...fields.flatMap((field) =>
      at(
        ["fields", field.name],
        [
          ...ownProblems(convention, field).flatMap((problem) => (problem ? `field "${field.name}" ${problem}` : [])),
          ...[field.from, field.unless].flatMap((name) =>
            name ? unknown(convention, name, `field "${field.name}"`) : [],
          ),
        ],
      ),
    ),
  ];
}

/** The file and line that set a key, leaving presets aside. */
function whereSet(layers: readonly Layer[], keyPath: readonly string[]): string {
  const written = layers.filter(({ files }) => files.length > 0);
  const layer = sourceOf(written, keyPath) ?? written[0];
  return layer?.where?.(keyPath) ?? String(layer?.files[0]);
}

/** Throws if the layers together make no usable convention. Gives a warning for each field that would be left out. */
export function checkConvention(config: Config, layers: readonly Layer[]): string[] {
  const convention = configuredConvention(config) ?? adjusted(DEFAULT_CONVENTION, config);
  const [problem] = conventionProblems(convention);
  if (problem) throw configFailure(whereSet(layers, problem.keyPath), problem.text.replace(/[^?]$/, "$&."));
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
