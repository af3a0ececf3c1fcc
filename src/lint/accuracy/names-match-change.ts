import { fileName } from "../../text/paths.ts";
import { printableLine } from "../../text/printable.ts";
import type { Rule } from "../rule.ts";
import { accuracyRule, type Comparison, changedThings, isPoorlyBorneOut } from "./comparison.ts";
import { tellingWords } from "./words.ts";

const FILE = /^[\w./-]*\w\.(?:[cm]?[jt]sx?|py|go|rs|rb|java|php|cs|[ch]|cpp|md|rst|json|ya?ml|toml|css|html|sh)$/;
/** `Node.js` is no file, and `macOS` no function. */
const PRODUCT = /^(?:(?:[Nn]ode|[A-Z][a-z]+)\.js|[a-z]+OS|x86_64|(?:Git|Java|Type|Power|Web|Open)[A-Z][a-z]+)$/;
/** `maxAge`, `max_age` or `open()`. `MaxAge` may as well be a product's name. */
const IDENTIFIER = /^[a-z]{2,}[A-Z]\w*(?:\(\))?$|^\w+_\w+(?:\(\))?$|^[\w.]+\(\)$|^`[\w.-]+(?:\(\))?`$/;
const CLASS_NAME = /^(?:[A-Z][a-z]+){2,}$/;
/** After one of these, a name is what changed, and not where a symptom showed. */
const ACTION =
  /\b(?:add|introduce|implement|remove|delete|drop|rename|deprecate|update|export)(?:s|e?d)? (?:the |an? )?$/i;

function isUntouched(token: string, before: string, comparison: Comparison): boolean {
  const { diff } = comparison;
  const name = token.replace(/[`()]/g, "");
  const isObject = ACTION.test(before);
  const isFile = FILE.test(name);
  const isName = isFile || IDENTIFIER.test(token) || (isObject && CLASS_NAME.test(name));
  if (!isName || PRODUCT.test(name) || diff.hasName(isFile ? fileName(name) : name.replace(/s$/, ""))) return false;
  if (isFile) return isObject || /\bin $/.test(before) || isPoorlyBorneOut(comparison);
  const lacksWord = tellingWords(name).some((word) => !diff.hasWord(word));
  return lacksWord && (isObject || /\bin $/.test(before) || isPoorlyBorneOut(comparison));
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
