import * as v from "valibot";
import type { RuleSetting } from "../config.ts";
import { isTable } from "../syntax/parsed.ts";
import { described, either, oneOf, refined, section, table } from "./values.ts";

const severity = oneOf(["error", "warning", "info", "off"]);

const setting = either<RuleSetting>(
  isTable,
  refined(section({ severity, when: oneOf(["always", "never"]), value: v.unknown() }), (given) => ({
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

export const RULE_KEYS = { rules: described("Lint rules by name: a severity, or a table.", table(setting)) };
