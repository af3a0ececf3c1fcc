import type { Config } from "../../src/config/config.ts";
import { COMMITLINT_PRESETS } from "../../src/config/importers/commitlint/presets.ts";
import { DEFAULT_CONVENTION } from "../../src/convention/presets.ts";
import { createLinter } from "../../src/lint/linter.ts";

export const CONFIG_CONVENTIONAL = COMMITLINT_PRESETS.get("config-conventional") as Config;

export function linterOf(config: Config = {}, convention = DEFAULT_CONVENTION) {
  return createLinter({ config }, convention);
}

/** Each finding as `severity rule`. */
export function findings(message: string, config: Config = {}, convention = DEFAULT_CONVENTION) {
  const { issues } = linterOf(config, convention).check({ message });
  return issues.map(({ severity, rule }) => `${severity} ${rule}`);
}
