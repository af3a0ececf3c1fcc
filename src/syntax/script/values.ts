// What a script exports, as JSON. What JSON has no form for is a table with a key that starts with `$`.

export interface RegularExpression {
  $regex: string;
  $flags: string;
}

/** A value that only running the script could tell. */
interface Computed {
  $computed: true;
  /** It is a function that accepts exactly the texts in which one of these patterns matches. */
  accepts?: string[];
}

export interface ScriptExport {
  value: unknown;
  /** The line of each key, by its path joined with dots. */
  lines: [keyPath: string, line: number][];
}

export const COMPUTED: Computed = { $computed: true };

export function isComputed(value: unknown): value is Computed {
  return typeof value === "object" && value !== null && "$computed" in value;
}

export function isRegularExpression(value: unknown): value is RegularExpression {
  return typeof value === "object" && value !== null && "$regex" in value;
}

export function holdsComputed(value: unknown): boolean {
  return isComputed(value) || (typeof value === "object" && value !== null && Object.values(value).some(holdsComputed));
}
