/** A commit's id as people read it. */
export function shortHash(hash: string): string {
  return hash.slice(0, 7);
}
