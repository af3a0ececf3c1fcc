import type { RuleSetting } from "../config/config.ts";
import type { Convention } from "../convention/model.ts";
import { fieldMeaning } from "./parse/convention.ts";

const LONGEST_LINE = 100;

/** A default gives way to a rule of another name that checks the same, once the config sets that one. */
export const STAND_INS: ReadonlyMap<string, readonly string[]> = new Map([
  ["header-max-length", ["subject-length"]],
  ["body-leading-blank", ["blank-line-after-subject"]],
  ["subject-full-stop", ["no-trailing-period", "header-full-stop"]],
  ["type-spelling", ["type-enum", "unknown-type"]],
]);

/** What is checked unless the config says otherwise. Only what the convention itself demands is an error. */
export function defaultRules(convention: Convention): Record<string, RuleSetting> {
  const subject = fieldMeaning(convention, "subject");
  const hasOwnEnding = subject?.finalDot !== undefined || subject?.style?.finalDot || subject?.suffix?.endsWith(".");
  const [header = "", second = ""] = convention.format.split("\n");
  return {
    format: { severity: "error" },
    field: { severity: "error" },
    "header-max-length": { severity: "error", value: convention.headerLimit },
    "header-trim": { severity: "warning" },
    "body-leading-blank": { severity: second.trim() === "" ? "warning" : "off" },
    "footer-leading-blank": { severity: convention.footers.length > 0 ? "warning" : "off" },
    "body-max-line-length": { severity: "warning", value: Math.max(LONGEST_LINE, convention.bodyWidth) },
    "subject-full-stop": { severity: hasOwnEnding || header.endsWith(".") ? "off" : "warning" },
    "subject-mood": { severity: "warning" },
    "subject-vague": { severity: "warning" },
    "type-spelling": { severity: "warning" },
  };
}
