import type { EditKind } from "../../analysis/edits/edit.ts";
import type { Role } from "../../analysis/facts.ts";
import { listOf } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import type { Context } from "../context.ts";
import type { FeatureGroup } from "./features.ts";
import { addFeatures, type BlendInput, blendRows, FITTED_TYPES, type TypeModel, weighRow } from "./model.ts";
import type { PlainWords } from "./plain-words.ts";
import type { PlainCase } from "./rules.ts";
import { type Majority, majorityAmong, type NeighbourGroups, type Neighbourhood } from "./votes.ts";

const ROLE_NAMES: Record<Role, string> = {
  source: "source code",
  test: "tests",
  fixture: "test data",
  benchmark: "benchmarks",
  example: "examples",
  doc: "documentation",
  note: "change notes",
  ci: "CI files",
  manifest: "package manifests",
  lock: "lock files",
  build: "build files",
  config: "configuration",
  stylesheet: "stylesheets",
  locale: "translations",
  asset: "assets",
  generated: "generated files",
  vendored: "vendored files",
  other: "files other than code, tests and documentation",
};

const DETAILS: Record<string, string> = {
  comments: "the comments of a declaration changed",
  "parameter-added": "a parameter was added",
  "parameter-removed": "a parameter was removed",
  "documented-public": "a new public declaration is documented",
  deprecated: "a declaration was deprecated",
  extracted: "a function was extracted",
  "made-public": "a declaration became public",
  "made-private": "a declaration became private",
};

const PHRASES: Record<string, string> = {
  comment: "a comment was written",
  "error-message": "an error message was written",
  flag: "a command-line flag was added",
  variable: "an environment variable is read",
  route: "a route was added",
};

const NOTES: Record<string, string> = {
  feature: "the change note calls it a feature",
  fix: "the change note calls it a fix",
  patch: "the change note calls it a patch",
};

function changed(thing: string, change: string): string {
  if (change === "signature") return `the signature of ${thing} changed`;
  return change === "changed" ? `${thing} changed` : `${thing} was ${change}`;
}

/** The kinds of edit whose names don't read as a thing and what became of it. */
const EDITS: Partial<Record<EditKind, string>> = {
  "guard-added": "a check that leaves early was added",
  "guard-removed": "a check that left early was removed",
  "branch-added": "code that runs on a condition was added",
  "branch-removed": "code that ran on a condition was removed",
  "clause-removed": "part of a condition was removed",
  "null-handled": "a missing value is now handled",
  "wrapper-added": "a value was wrapped in a call",
  "wrapper-removed": "a call around a value was removed",
  "arguments-swapped": "arguments changed places",
  "error-handled": "an error is now handled",
  "log-added": "logging was added",
  "log-removed": "logging was removed",
  "commented-out": "code was commented out",
  uncommented: "code that was commented out is back",
  "text-changed": "text that users see changed",
  "class-changed": "the classes of an element changed",
  "definition-added": "a table, resource or target was added",
  "definition-removed": "a table, resource or target was removed",
  typo: "a typo was corrected",
  "wording-changed": "some wording changed",
};

function editWording(kind: EditKind): string {
  const words = kind.split("-");
  const thing = words.slice(0, -1).join(" ");
  return EDITS[kind] ?? changed(`${/^[aeiou]/.test(thing) ? "an" : "a"} ${thing}`, words.at(-1) as string);
}

function balanceWording(role: Role, balance: number): string | undefined {
  if (balance === 0) return undefined;
  return `more lines of ${ROLE_NAMES[role]} were ${balance > 0 ? "added than removed" : "removed than added"}`;
}

type Wording = (first: string, second: string, third: string) => string | undefined;

const WORDINGS: Record<string, Wording> = {
  role: (role) => `${ROLE_NAMES[role as Role]} changed`,
  balance: (role, _, balance) => balanceWording(role as Role, Number(balance)),
  added: (role, place, size) =>
    place === "main" && Number(size) <= 3 && Number(size) > 0
      ? `only a few lines of ${ROLE_NAMES[role as Role]} were written`
      : undefined,
  status: (_, place, status) => (place === "main" && status !== "modified" ? changed("a file", status) : undefined),
  symbol: (change, reach) => changed(`a ${reach} declaration`, change),
  count: (change, isPublic) =>
    change === "edited" ? undefined : changed(`a ${isPublic === "true" ? "public" : "private"} declaration`, change),
  symbols: (changes) => (changes === "edited" ? "declarations were edited, and none added or removed" : undefined),
  detail: (detail) => DETAILS[detail],
  edit: (kind) => editWording(kind as EditKind),
  mostly: (kind) => editWording(kind as EditKind),
  labels: (_, size) => (size === "0" ? undefined : "there is new text that users see"),
  phrase: (kind) => PHRASES[kind],
  note: (category) => NOTES[category],
  "new-tests": (size) => (size === "0" ? undefined : "a test was added"),
  test: (change) => changed("a test", change),
  dependency: (change) => changed("a dependency", change),
  version: () => "the version changed",
  heading: (change) => changed("a section", change),
  job: (kind, change) => changed(`a CI ${kind}`, change),
};

/** A feature in words, if it is of a kind that a reader could check against the diff. */
function wordingOf(feature: string): string | undefined {
  const [kind = "", first = "", second = "", third = ""] = feature.split(":");
  return WORDINGS[kind]?.(first, second, third);
}

/** Everything that went into an estimate. */
export interface Trace {
  model: TypeModel;
  context: Context;
  plain?: PlainCase;
  features: FeatureGroup[];
  /** The features of the user's subject, or else of the branch name. */
  hintFeatures: FeatureGroup[];
  neighbourGroups: NeighbourGroups;
  neighbourhoods: Neighbourhood[];
  blendInput: BlendInput;
  majority?: Majority;
  /** The type that the branch is named for, when that counts. */
  branchType?: string;
  plainWords?: PlainWords;
}

interface Reason {
  text: string | undefined;
  weight: number;
}

/** How far some scores, one for each type, put this type ahead of its rivals. */
type Advantage = (scores: readonly number[]) => number;

const MOST_REASONS = 4;
const MOST_FROM_HISTORY = 2;
const LEAST_WEIGHT = 0.05;

function majorityWording({ type, count, total, among }: Majority): string {
  return `${count === total ? "the" : `${count} of the`} last ${total} ${among} were ${type}`;
}

function weightiest(reasons: readonly Reason[], most: number): Reason[] {
  return reasons
    .filter(({ text, weight }) => text !== undefined && weight >= LEAST_WEIGHT)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, most);
}

function featureReasons({ model, features, hintFeatures, context }: Trace, advantage: Advantage): Reason[] {
  const weigh = (groups: FeatureGroup[]): number =>
    (advantage(addFeatures(model.features, groups)) * (model.blend[0] ?? 0)) / 2;
  const each = features.flatMap(({ names, strength }) =>
    names.map((name) => ({ name, text: wordingOf(name), weight: weigh([{ names: [name], strength }]) })),
  );
  const worded = [...Map.groupBy(each, ({ text }) => text)].map(([text, same]) => ({
    text,
    weight: sumOf(same, ({ weight }) => weight),
  }));
  const words = (prefix: string, place: string): Reason => {
    const ofKind = each.filter(({ name }) => name.startsWith(prefix) && /:[a-z]{4,}$/.test(name));
    const quoted = ofKind.map(({ name, weight }) => ({ text: `"${name.split(":").at(-1)}"`, weight }));
    const best = weightiest(quoted, 3);
    return {
      text: `${place} ${listOf(best.map(({ text }) => text ?? ""))}`,
      weight: sumOf(best, ({ weight }) => weight),
    };
  };
  return [
    ...worded,
    words("path:", "the paths contain"),
    words("gained:", "the new lines contain"),
    words("prose:", "new test titles, comments or messages contain"),
    {
      text: `the words of ${context.hint ? "your subject" : "the branch name"} suggest it`,
      weight: weigh(hintFeatures),
    },
  ];
}

function historyReasons(type: string, { model, neighbourhoods, blendInput }: Trace, advantage: Advantage): Reason[] {
  const rows = blendRows(blendInput);
  const reasons = neighbourhoods.map((neighbourhood, position) => {
    const majority = majorityAmong(
      neighbourhood.members.filter((neighbour) => neighbourhood.weigh?.(neighbour) !== 0),
      neighbourhood.name,
    );
    const weight = advantage(rows.map((row) => weighRow(model.blend, row, 1 + 2 * position, 3 + 2 * position)));
    return { text: majority?.type === type ? majorityWording(majority) : undefined, weight };
  });
  return weightiest(reasons, MOST_FROM_HISTORY);
}

function fittedReasons(type: string, trace: Trace, probabilities: readonly number[]): Reason[] {
  const column = FITTED_TYPES.indexOf(type);
  if (column < 0) return [];
  const rivals = probabilities.map((probability, other) => (other === column ? 0 : probability));
  const total = rivals.reduce((sum, probability) => sum + probability, 0);
  const advantage: Advantage = (scores) =>
    (scores[column] as number) - weighRow(rivals, scores, 0, rivals.length) / total;
  const history = historyReasons(type, trace, advantage);
  // The other features of a plain case only repeat it.
  const features = trace.plain?.types.includes(type) ? [] : featureReasons(trace, advantage);
  return weightiest([...features, ...history], MOST_REASONS);
}

/** What spoke most for a type. `probabilities` are those of the fitted types. */
export function reasonsFor(type: string, trace: Trace, probabilities: readonly number[]): string[] {
  const { plain, majority, branchType, plainWords, context } = trace;
  const texts = [
    plain?.types.includes(type) && plain.reason,
    plainWords?.type === type && `your subject says "${plainWords.words}"`,
    majority?.type === type && majorityWording(majority),
    branchType === type && `the branch name says ${type}`,
    type === "security" && context.traits.has("security") && "it touches security code",
    type === "revert" && branchType !== type && "your subject starts with revert",
    ...fittedReasons(type, trace, probabilities).map(({ text }) => text),
  ].filter((text) => typeof text === "string");
  return texts.length > 0 ? [...new Set(texts)].slice(0, MOST_REASONS) : ["nothing in particular points to it"];
}
