/** Only a history of tens of thousands of commits takes this much. */
const CROWDED_BYTES = 150e6;

/** Frees what the last step left behind. Left to itself, the collector would put the next step on top of it. */
export function makeRoom(): void {
  if (process.memoryUsage.rss() > CROWDED_BYTES) Bun.gc(true);
}
