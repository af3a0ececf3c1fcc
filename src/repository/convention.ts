import type { RuleSetting, Settings } from "../config/config.ts";
import { conventionFor } from "../config/convention.ts";
import type { Convention } from "../convention/model.ts";
import { DEFAULT_CONVENTION } from "../convention/presets.ts";
import { readShallowBoundary } from "../git/history/log.ts";
import type { Repository } from "../git/repository.ts";

/** What messages are held to. */
export interface EffectiveConvention {
  settings: Settings;
  convention: Convention;
  /** No config gives a format, and a shallow clone hides the history that would show one. */
  isGuess: boolean;
}

/** A style without types takes any line for a header. It is the house's choice only when this much history agrees. */
const LEAST_FREE_HEADERS = 30;
const FREE_SHARE = 0.9;

async function isFreeByChoice(repository: Repository): Promise<boolean> {
  const [{ readHistory }, { parseHeader }] = await Promise.all([
    import("../history/recent.ts"),
    import("../convention/message/lenient.ts"),
  ]);
  const people = (await readHistory(repository)).filter(({ automated }) => !automated);
  const shapes = people.slice(0, 2 * LEAST_FREE_HEADERS).map(({ header }) => parseHeader(header).shape);
  const free = shapes.filter((shape) => shape === "plain" || shape === "area");
  return free.length >= Math.max(LEAST_FREE_HEADERS, FREE_SHARE * shapes.length);
}

/** The configured convention, or else the house style up to `base`. It is the one that a proposal follows. */
export async function resolveConvention(
  settings: Settings,
  repository: Repository | undefined,
  base: string | undefined,
): Promise<EffectiveConvention> {
  if (settings.convention || settings.config.lint?.dialect || !repository) {
    return { settings, convention: conventionFor(settings, () => DEFAULT_CONVENTION), isGuess: false };
  }
  const before = { ...repository, head: base };
  const house = await (await import("./house-style.ts")).readHouseStyle(before);
  const convention = conventionFor(settings, () => house.convention);
  const isGuess = !house.isLearned && readShallowBoundary(repository.commonDir).length > 0;
  const hasTypes = convention.fields.some(({ meaning }) => meaning === "type");
  if (hasTypes || (await isFreeByChoice(before))) return { settings, convention, isGuess };
  const rules: Record<string, RuleSetting> = { "subject-vague": { severity: "error" }, ...settings.config.rules };
  return { settings: { ...settings, config: { ...settings.config, rules } }, convention, isGuess };
}
