export interface Measurement {
  milliseconds: number;
  /** The peak resident memory of the largest process. */
  megabytes: number;
  success: boolean;
  output: Buffer;
}

export interface Place {
  cwd?: string;
  env?: Record<string, string | undefined>;
  stdin?: Buffer;
}

/** Runs a command once, from its start to its exit. */
export function measure(command: readonly string[], place: Place = {}): Measurement {
  const started = performance.now();
  const { success, stdout, resourceUsage } = Bun.spawnSync([...command], { ...place, stdout: "pipe" });
  const milliseconds = performance.now() - started;
  return { milliseconds, megabytes: resourceUsage.maxRSS / 2 ** 20, success, output: stdout };
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))] ?? Number.NaN;
}
