import { splitWords } from "../../english/words.ts";
import { fileName } from "../../text/paths.ts";
import { printableLine } from "../../text/printable.ts";
import type { Rule } from "../rule.ts";
import { accuracyRule, type Comparison, changedThings, isBarelySupported } from "./comparison.ts";

/** `Node.js` is no file, and `macOS` no function. */
const PRODUCT = /^(?:(?:[Nn]ode|[A-Z][a-z]+)\.js|[a-z]+OS|x86_64|(?:Git|Java|Type|Power|Web|Open)[A-Z][a-z]+)$/;
/** `maxAge`, `max_age` or `open()`. `MaxAge` may as well be a product's name. */
const IDENTIFIER = /^[a-z]{2,}[A-Z]\w*(?:\(\))?$|^\w+_\w+(?:\(\))?$|^[\w.]+\(\)$/;
const CLASS_NAME = /^(?:[A-Z][a-z]+){2,}$/;
const VERSION = /^v?\d+\.\d+\.\d+(?:-[\w.]+)?$/;
const NEW_VERSION = /\b(?:to|release|version) $/i;
/** After one of these, a name is what changed, and not where a symptom showed. */
const ACTION =
  /\b(?:add|introduce|implement|remove|delete|drop|rename|deprecate|update|export)(?:s|e?d)? (?:the |an? )?$/i;

/** In `config.load()`, the diff need not spell out the owner. */
function lastPart(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** `client.graphql` is no file where the change has a declaration named `graphql`. */
function namesFile(name: string, { overview }: Comparison): boolean {
  // Loaded late, so that linting a message without its change loads no languages.
  const { looksLikeFileName }: typeof import("../../syntax/languages.ts") = require("../../syntax/languages.ts");
  return looksLikeFileName(name) && !overview.facts.symbols.some((symbol) => symbol.name === lastPart(name));
}

/** A pin by hash, or in an unread lock file, need not spell its version. */
function changesNoVersion({ overview: { byRole } }: Comparison): boolean {
  return !byRole.has("lock") && !byRole.has("ci");
}

function isUntouched(token: string, before: string, comparison: Comparison): boolean {
  const { diff } = comparison;
  const name = token.replace(/[`()]/g, "");
  const isObject = ACTION.test(before);
  const isPlace = /\bin $/.test(before);
  if (PRODUCT.test(name)) return false;
  if (VERSION.test(name))
    return NEW_VERSION.test(before) && !diff.hasName(name.replace("v", "")) && changesNoVersion(comparison);
  if (namesFile(name, comparison))
    return !diff.hasName(fileName(name)) && (isObject || isPlace || isBarelySupported(comparison));
  const isQuoted = /^`[\w.-]+`$/.test(token);
  const isIdentifier = IDENTIFIER.test(token.replaceAll("`", ""));
  if (!isIdentifier && !isQuoted && !(isObject && CLASS_NAME.test(name))) return false;
  if (diff.hasName(lastPart(name).replace(/s$/, ""))) return false;
  if (splitWords(lastPart(name)).every((word) => diff.hasWord(word))) return false;
  return isObject || (isIdentifier && isPlace) || isBarelySupported(comparison);
}

export const namesMatchChange: Rule = accuracyRule("names-match-change", "warning", (comparison) => {
  const { subject, parts, overview } = comparison;
  const tokens = [...subject.matchAll(/[^\s,;:"']*[^\s,;:"'.]/g)];
  const token = tokens.find((each) => isUntouched(each[0], subject.slice(0, each.index), comparison))?.[0];
  if (token === undefined) return undefined;
  const { line, column } = parts.subject.position;
  const name = printableLine(token.replaceAll("`", ""));
  return {
    explanation: `The subject names ${name}, which is not in the diff. It changes ${changedThings(overview)}.`,
    position: { line, column: column + [...(parts.subject.text.split(token, 1)[0] ?? "")].length },
  };
});
