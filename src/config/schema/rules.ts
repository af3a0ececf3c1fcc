import * as v from "valibot";
import type { RuleSetting } from "../config.ts";
import { settingOfTuple, TUPLE_FORM } from "../importers/commitlint/notation.ts";
import { isTable } from "../syntax/parsed.ts";
import {
  described,
  either,
  flag,
  list,
  name,
  oneOf,
  oneOrMore,
  refined,
  regularExpression,
  section,
  table,
  text,
  vetted,
} from "./values.ts";

const severity = oneOf(["error", "warning", "info", "off"]);

const named = either<RuleSetting>(
  isTable,
  refined(section({ severity, when: oneOf(["always", "never"]), value: v.unknown(), section: name }), (given) => ({
    severity: "error",
    ...given,
  })),
  // Tools that read YAML 1.1 rewrite `off` as `false`.
  either<RuleSetting>(
    (input) => input === false,
    refined(v.literal(false), () => ({ severity: "off" })),
    refined(severity, (only) => ({ severity: only })),
  ),
);

const tuple = refined(
  vetted(list(v.unknown()), (given) => (settingOfTuple(given) ? undefined : `must be ${TUPLE_FORM}`)),
  (given) => settingOfTuple(given) as RuleSetting,
);

const setting = either(Array.isArray, tuple, named);

const parser = section({
  headerPattern: regularExpression,
  headerFlags: text,
  headerCorrespondence: list(name),
  breakingHeaderPattern: regularExpression,
  noteKeywords: list(name),
  issuePrefixes: list(name),
  issuePrefixesCaseSensitive: flag,
  referenceActions: list(name),
  commentChar: name,
});

const lint = section({
  dialect: described("Parse and exempt messages as commitlint does.", oneOf(["commitlint"])),
  parser: described("How a message is taken apart, as in commitlint's parserOpts.", parser),
  defaultIgnores: described("False checks merges, reverts and fixups too.", flag),
  ignore: described(
    "What is not checked: regular expressions for messages and authors, and the starts of hashes.",
    section({
      messages: oneOrMore(regularExpression),
      authors: oneOrMore(regularExpression),
      commits: oneOrMore(name),
    }),
  ),
  accuracy: described("Compare a message with its diff.", flag),
  helpUrl: described("Where the rules are explained.", name),
  unjudged: described("Statements of the guidelines that no rule can judge.", list(text)),
});

export const RULE_KEYS = {
  rules: described("Lint rules by name: a severity, a table, or commitlint's [level, when, value].", table(setting)),
  lint,
};
