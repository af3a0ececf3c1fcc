import type { Settings } from "./settings.ts";
import { configFailure } from "./text-file.ts";

/**
 * Whatever lints must call this once, with all its messages, before it gives a verdict. It throws when the rules could
 * not all be read, as from a script that is not trusted. It gives the messages that a trusted script's `ignores` exempt.
 */
export async function exemptByScript({ layers }: Settings, messages: readonly string[]): Promise<Set<string>> {
  const script = layers.find((layer) => layer.script)?.script;
  if (script?.obstacle) throw configFailure(script.obstacle.where, script.obstacle.cause);
  return new Set(await script?.ignored?.(messages));
}
