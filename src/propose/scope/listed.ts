import { fieldProblems } from "../../convention/answers.ts";
import { type Convention, type Field, fieldFor } from "../../convention/model.ts";
import { keepsToList, optionFor } from "../../convention/vocabulary.ts";
import { splitWords } from "../../english/words.ts";
import type { Context } from "../context.ts";
import type { Overview } from "../overview.ts";
import { mostFrequent } from "../style.ts";
import { topicOf } from "../topic.ts";
import { layoutScope, type ScopeChoice } from "./layout.ts";

const MOST_FILES = 200;
const CATCH_ALL = /^(?:general|misc|other|all|core|main|app|repo|root|meta|\*)$/i;

/** What lists call the files of a role, where no path says so. */
const ROLE_NAMES: ReadonlyMap<string, string> = new Map([
  ["doc", "docs documentation"],
  ["test", "tests"],
  ["config", "config configuration"],
  ["ci", "ci"],
  ["build", "build"],
  ["lock", "deps dependencies"],
  ["stylesheet", "styles"],
  ["locale", "i18n translations"],
]);

/** Between spaces, so that one run of whole words is found in another. `tests` and `test` are the same. */
function wordsOf(text: string): string {
  return ` ${splitWords(text)
    .map((word) => word.replace(/(?<=...)s$/, ""))
    .join(" ")} `;
}

function valuesOf({ options = [] }: Field): string[] {
  return options.map(({ value }) => value);
}

/** The values that the changed paths or their roles name, the one with most files first. */
function touched(values: readonly string[], { files }: Overview): string[] {
  const names = files.slice(0, MOST_FILES).map(({ path, role }) => wordsOf(`${path} ${ROLE_NAMES.get(role) ?? ""}`));
  return values
    .map((value) => ({ value, words: wordsOf(value) }))
    .map(({ value, words }) => ({ value, count: names.filter((name) => name.includes(words)).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ value }) => value);
}

function listedIn(scope: string, values: readonly string[]): string[] {
  return scope.split(/, ?/).flatMap((part) => values.find((value) => value.toLowerCase() === part.toLowerCase()) ?? []);
}

/** For a list that must be answered when nothing in the change names a value. */
function safest(values: readonly string[], { neighbours }: Context): string {
  const used = neighbours.filter(({ scope }) => values.includes(scope));
  const near = used.filter(({ folderOverlap }) => folderOverlap > 0);
  const usual = (among: typeof used): string | undefined => mostFrequent(among.map(({ scope }) => scope));
  return usual(near) ?? values.find((value) => CATCH_ALL.test(value)) ?? usual(used) ?? values[0] ?? "";
}

function fromList(found: ScopeChoice, field: Field, context: Context): ScopeChoice {
  const values = valuesOf(field);
  if (values.includes(found.scope)) return found;
  const listed = listedIn(found.scope, values);
  if (listed.length > 0) return { scope: listed.join(found.scope.includes(", ") ? ", " : ","), reason: found.reason };
  const [named] = touched(values, context);
  if (named) return { scope: named, reason: "the listed scope that the paths name" };
  return field.required
    ? { scope: safest(values, context), reason: "a scope is required, and no listed one is named by the paths" }
    : { scope: "", reason: "no listed scope fits" };
}

function fromLayout(field: Field, context: Context): ScopeChoice {
  const { neighbours } = context;
  const names = field.required
    ? [
        layoutScope(context, neighbours).scope,
        ...context.mainFiles.slice(0, MOST_FILES).map(({ path }) => topicOf(path)?.toLowerCase()),
      ]
    : [];
  const scope = names.find((name) => name && fieldProblems(field, name).length === 0);
  return scope
    ? { scope, reason: "a scope is required, and this is where the change is" }
    : { scope: "", reason: "no scope fits the convention's rules" };
}

/** The scope that was found, or the nearest that the convention takes. */
export function allowedScope(found: ScopeChoice, type: string, convention: Convention, context: Context): ScopeChoice {
  const [field, typeField] = [fieldFor(convention, "scope"), fieldFor(convention, "type")];
  if (!field || field.kind === "multi-select") return found;
  if (!field.required) {
    if (found.scope === "" || (typeField && optionFor(typeField, type, found.scope)?.scope !== undefined)) return found;
    if (context.branch.ticket && fieldFor(convention, "ticket")?.unless === field.name) {
      return { scope: "", reason: "the ticket stands in its place" };
    }
  }
  if (keepsToList(field)) return fromList(found, field, context);
  return fieldProblems(field, found.scope).length === 0 ? found : fromLayout(field, context);
}

/** The answer to a multi-select of areas, likeliest first. Undefined when the convention has none. */
export function areasOf(
  convention: Convention,
  context: Context,
  scope: string,
  isGiven: boolean,
): string[] | undefined {
  const field = convention.fields.find(({ kind, meaning }) => kind === "multi-select" && meaning === "scope");
  if (!field) return undefined;
  if (isGiven && field === fieldFor(convention, "scope")) return scope.split(/, ?/).filter((area) => area !== "");
  const values = valuesOf(field);
  const areas = [...new Set([...listedIn(scope, values), ...touched(values, context)])];
  return areas.length === 0 && field.required ? [safest(values, context)] : areas;
}
