import type { Config } from "../config.ts";
import { AI_KEYS } from "./ai.ts";
import { CONVENTION_KEYS } from "./convention.ts";
import { ORIGINAL_KEYS, withoutOriginalKeys } from "./original.ts";
import { PROPOSAL_KEYS } from "./proposals.ts";
import { RULE_KEYS } from "./rules.ts";
import { described, name, oneOrMore, refined, type Schema, section, text } from "./values.ts";
import { WORKFLOW_KEYS } from "./workflow.ts";

const FILE_KEYS = {
  $schema: text,
  extends: described("A preset, a relative path or an installed npm package. Later ones win.", oneOrMore(name)),
  ...CONVENTION_KEYS,
  ...PROPOSAL_KEYS,
  ...RULE_KEYS,
  ...WORKFLOW_KEYS,
  ...AI_KEYS,
  ...ORIGINAL_KEYS,
};

/** One of gitmit's own config files. */
export const NATIVE_FILE: Schema<{ bases: string[]; config: Config }> = refined(
  section(FILE_KEYS),
  ({ $schema: _, extends: bases = [], ...keys }) => ({ bases, config: withoutOriginalKeys(keys) }),
);
