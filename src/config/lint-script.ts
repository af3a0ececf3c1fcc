import type { Settings } from "./settings.ts";
import { configFailure } from "./text-file.ts";

/**
 * Whatever lints must call this once, with all its messages, before it gives a verdict. It throws when the rules could
 * not all be read, as from a script that is not trusted. It gives the messages that a trusted script's `ignores` exempt.
 */
export async function exemptByScript({ config, layers }: Settings, messages: readonly string[]): Promise<Set<string>> {
  const { script, files = [] } = layers.find((layer) => layer.script) ?? {};
  if (script?.obstacle) throw configFailure(script.obstacle.where, script.obstacle.cause);
  const missing = script?.pluginRules?.find((name) => config.rules?.[name]?.severity !== "off");
  if (missing) {
    const advice = `To lint without it, put "${missing}: off" under rules in .gitmit.yaml.`;
    throw configFailure(String(files[0]), `${missing} is a plugin's rule, and gitmit cannot run plugins.\n${advice}`);
  }
  return new Set(await script?.ignored?.(messages));
}
