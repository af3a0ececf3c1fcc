// Controls other than tab and line feed, line separators, and the marks that reorder text on a screen.
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a repository, made safe for a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "?");
}

/** The same, on one line. */
export function printableLine(text: string): string {
  return printable(text).replace(/[\t\n]/g, "?");
}

/** Any text as one printable line. */
export function oneLine(text: string): string {
  return printableLine(text.replace(/[\t\n]+/g, " "));
}

/** A commit's id as people read it. */
export function shortHash(hash: string): string {
  return hash.slice(0, 7);
}
