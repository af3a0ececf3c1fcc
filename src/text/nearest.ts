import { distance } from "fastest-levenshtein";

/** The known name that a mistyped one most likely meant. */
export function nearest(typed: string, names: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const name of names) {
    const apart = typed.length > 2 && name.startsWith(typed) ? 1 : distance(typed.toLowerCase(), name.toLowerCase());
    if (apart < least && apart < name.length) [best, least] = [name, apart];
  }
  return best;
}
