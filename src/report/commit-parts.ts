import type { StoredCommit } from "../git/history/commits.ts";
import { oneLine, shortHash } from "../text/printable.ts";
import { clip } from "../text/width.ts";

const LAST_SECOND = Date.UTC(9999, 11, 30) / 1000;

/** The author's date in milliseconds. One that is broken counts as 1970, as git shows it. */
export function writtenAt({ authorTime }: StoredCommit): number {
  return authorTime >= 0 && authorTime <= LAST_SECOND ? authorTime * 1000 : 0;
}

/** `api, ui` is two names. */
export function commaSeparated(text: string): string[] {
  return [...new Set(text.split(",").map((name) => name.trim()))].filter(Boolean);
}

/** `1a2b3c4  2026-03-01  `, which starts a commit's line in a list. */
export function lineStart(hash: string, date: string): string {
  return `${shortHash(hash)}  ${date}  `;
}

/** Cut or filled to exactly so many columns. */
export function padded(text: string, width: number): string {
  const cut = clip(oneLine(text), width);
  return cut + " ".repeat(Math.max(width - Bun.stringWidth(cut), 0));
}
