import type { CommitNode } from "./window.ts";

// The cache is read on every run, and its size is most of that cost. So there are no keys, a path or an author is
// written once, and so is the hash of a parent that comes next.

/** Numbers in `author` and `paths` are places in the list of names. `parents` is 0 for just the next commit. */
type Row = [
  hash: string,
  parents: string[] | 0,
  time: number,
  ...commit:
    | []
    | [header: string, author: number, automated: number, roles: number, fileCount: number, paths: number[]],
];

/** ASCII only, which decodes quickest. */
export function pack(nodes: readonly CommitNode[]): string {
  const places = new Map<string, number>();
  const placeOf = (name: string): number => {
    if (!places.has(name)) places.set(name, places.size);
    return places.get(name) as number;
  };
  const rows = nodes.map(({ hash, parents, time, commit }, position): Row => {
    const written = parents.length === 1 && parents[0] === nodes[position + 1]?.hash ? 0 : parents;
    if (!commit) return [hash, written, time];
    const { header, author, automated, roles, fileCount, paths } = commit;
    return [hash, written, time, header, placeOf(author), Number(automated), roles, fileCount, paths.map(placeOf)];
  });
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify([[...places.keys()], rows]).replace(/[^ -~]/g, escaped);
}

export function unpack(json: string): CommitNode[] {
  const [names, rows] = JSON.parse(json) as [string[], Row[]];
  const nameAt = (place: number): string => names[place] as string;
  return rows.map((row, position) => {
    const hash = row[0];
    const parents = row[1] || [rows[position + 1]?.[0] as string];
    if (row.length === 3) return { hash, parents, time: row[2] };
    const commit = {
      hash,
      header: row[3],
      author: nameAt(row[4]),
      automated: row[5] === 1,
      roles: row[6],
      fileCount: row[7],
      paths: row[8].map(nameAt),
    };
    return { hash, parents, time: row[2], commit };
  });
}
