import type { Config, RuleSetting } from "../../config.ts";
import { BREAKING_HEADER, CONVENTIONAL_HEADER } from "./notation.ts";

const ANGULAR_TYPES = ["build", "ci", "docs", "feat", "fix", "perf", "refactor", "revert", "style", "test"];

function always(value?: unknown): RuleSetting {
  return { severity: "error", when: "always", ...(value !== undefined && { value }) };
}

function never(value?: unknown): RuleSetting {
  return { ...always(value), when: "never" };
}

const SHARED: Record<string, RuleSetting> = {
  "body-leading-blank": { severity: "warning", when: "always" },
  "footer-leading-blank": { severity: "warning", when: "always" },
  "subject-case": never(["sentence-case", "start-case", "pascal-case", "upper-case"]),
  "subject-empty": never(),
  "subject-full-stop": never("."),
  "type-case": always("lower-case"),
  "type-empty": never(),
};

/** commitlint's shared configs, by their names after `@commitlint/`. */
export const COMMITLINT_PRESETS: ReadonlyMap<string, Pick<Config, "rules" | "lint">> = new Map([
  [
    "config-conventional",
    {
      rules: {
        ...SHARED,
        "body-max-line-length": always(100),
        "footer-max-line-length": always(100),
        "header-max-length": always(100),
        "header-trim": always(),
        "type-enum": always([...ANGULAR_TYPES, "chore"].sort()),
      },
      lint: {
        dialect: "commitlint",
        parser: {
          headerPattern: CONVENTIONAL_HEADER.source,
          breakingHeaderPattern: BREAKING_HEADER.source,
          noteKeywords: ["BREAKING CHANGE", "BREAKING-CHANGE"],
        },
      },
    },
  ],
  [
    "config-angular",
    {
      rules: {
        ...SHARED,
        "header-max-length": always(72),
        "scope-case": always("lower-case"),
        "subject-exclamation-mark": never(),
        "type-enum": always(ANGULAR_TYPES),
      },
      lint: { dialect: "commitlint", parser: { headerPattern: CONVENTIONAL_HEADER.source } },
    },
  ],
]);
