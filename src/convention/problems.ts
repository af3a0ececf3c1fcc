import { nearest } from "../text/nearest.ts";
import { patternProblem } from "../text/pattern.ts";
import { fieldNamed } from "./fields.ts";
import { parseFormat } from "./format.ts";
import type { Convention, Field } from "./model.ts";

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

/** What makes a convention unusable, each as a clause without a full stop. */
export function conventionProblems(convention: Convention): string[] {
  const { fields, format, footers } = convention;
  if (format.length > LONGEST_FORMAT) return [`the format has more than ${LONGEST_FORMAT} characters`];
  const places = parseFormat(format).flatMap((part) => (typeof part === "string" ? [] : part.field));
  if (Math.max(fields.length, places.length) > MOST_FIELDS) return [`there are more than ${MOST_FIELDS} fields`];
  const problems = [
    ...(places.length === 0 ? ["the format has no {field} in it"] : []),
    ...places.flatMap((name) => unknown(convention, name, "the format")),
    ...footers.flatMap((name) => unknown(convention, name, '"footers"')),
    ...fields.flatMap((field) => [
      ...ownProblems(convention, field).flatMap((problem) => (problem ? `field "${field.name}" ${problem}` : [])),
      ...[field.from, field.unless].flatMap((name) => (name ? unknown(convention, name, `field "${field.name}"`) : [])),
    ]),
  ];
  return [...new Set(problems)];
}
