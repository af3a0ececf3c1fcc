import { nearest } from "../../text/nearest.ts";
import {
  entryOf,
  type Fault,
  faultAt,
  isTexts,
  listed,
  type Part,
  quoted,
  type Rule,
  replacing,
  SECTIONS,
  TEXTS,
  textsIn,
} from "../rule.ts";

const DELIMITERS: readonly string[] = ["/", "\\", ","];

/** The scopes of `api/ui` or `api, ui`. A rule's value may name other `delimiters`. */
export function splitScopes(scope: string, value: unknown): string[] {
  const own = textsIn(entryOf(value, "delimiters"));
  const patterns = (own.length > 0 ? own : DELIMITERS).map((mark) => (mark === "," ? ", ?" : RegExp.escape(mark)));
  return scope.split(new RegExp(patterns.join("|")));
}

function unlistedScope(scope: Part, wrong: string, scopes: readonly string[]): Fault {
  const meant = nearest(wrong.slice(0, 100), scopes);
  return faultAt(
    scope,
    `The scope ${quoted(wrong)} is not one of ${listed(scopes)}.${meant ? ` Did you mean ${quoted(meant)}?` : ""}`,
  );
}

const scopeEnum: Rule = {
  name: "scope-enum",
  section: SECTIONS.scope,
  value: {
    expected: "a list of scopes, or { scopes, delimiters }",
    accepts: (value) => isTexts(entryOf(value, "scopes", value)),
  },
  check: ({ scope }, { never, value }) => {
    const scopes = textsIn(entryOf(value, "scopes", value));
    if (scope.text === "" || scopes.length === 0) return false;
    const named = scopes.includes(scope.text) ? [scope.text] : splitScopes(scope.text, value);
    const wrong = named.find((name) => scopes.includes(name) === never);
    if (wrong === undefined) return false;
    return never ? faultAt(scope, `The scope ${quoted(wrong)} is not allowed.`) : unlistedScope(scope, wrong, scopes);
  },
};

const unknownScope: Rule = {
  name: "unknown-scope",
  section: SECTIONS.scope,
  value: TEXTS,
  check: ({ scope }, { value }) => {
    const scopes = textsIn(value);
    if (scope.text === "" || scopes.length === 0) return false;
    const named = scope.text.split(",").map((name) => name.trim());
    return named.filter((name) => !scopes.includes(name)).map((wrong) => unlistedScope(scope, wrong, scopes));
  },
};

const missingScope: Rule = {
  name: "missing-scope",
  section: SECTIONS.scope,
  check: ({ scope, isWellFormed }) => isWellFormed && scope.text === "" && faultAt(scope, "The scope is missing."),
};

const scopeDelimiterStyle: Rule = {
  name: "scope-delimiter-style",
  section: SECTIONS.scope,
  value: TEXTS,
  check: ({ scope }, { never, value }) => {
    const marks = textsIn(value).length > 0 ? textsIn(value) : DELIMITERS;
    const other = scope.text.match(/[^\w-]+/g)?.find((mark) => !marks.includes(mark.trim() === "," ? "," : mark));
    if (scope.text === "" || (other === undefined) !== never) return false;
    const allowed = marks.map(quoted).join(" or ");
    return faultAt(
      scope,
      other === undefined
        ? `Scopes must be joined by something other than ${allowed}.`
        : `Scopes are joined by ${allowed}, not by ${quoted(other)}.`,
    );
  },
};

const scopeCommaFormat: Rule = {
  name: "scope-comma-format",
  section: SECTIONS.scope,
  check: ({ scope }) =>
    /\s,|,\s\s/.test(scope.text) &&
    faultAt(scope, "A comma between scopes takes no space before it, and one at most after it."),
  repair: (parts) =>
    replacing(
      parts,
      parts.scope,
      parts.scope.text
        .split(",")
        .map((name) => name.trim())
        .join(", "),
      "tidies the commas between the scopes",
    ),
};

export const SCOPE_RULES: readonly Rule[] = [
  scopeEnum,
  unknownScope,
  missingScope,
  scopeDelimiterStyle,
  scopeCommaFormat,
];
