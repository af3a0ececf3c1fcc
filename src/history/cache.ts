import { appendFileSync, statSync } from "node:fs";
import { readIfPresent, writeAtomically } from "../storage/files.ts";
import { type CommitGraph, type CommitNode, HISTORY_WINDOW } from "./commits.ts";

// The file is a journal, so that a new commit costs one short append. Each line is a checksum, a space, and commits
// as JSON. A line that is damaged, half written or from another version fails its checksum, and is left out.

const VERSION = 2;

/** Commits outside the window stay, for a return to another branch, until there are this many. */
const SPARE_COMMITS = HISTORY_WINDOW / 10;

const LINE_FEED = 10;
const SPACE = 32;

export class HistoryCache {
  readonly graph: CommitGraph = new Map();
  private readonly path: string;
  private readonly seed: bigint;
  private intact = false;

  /** Deepening a shallow clone changes what its commits look like, so a cache holds for one `boundary`. */
  constructor(commonDir: string, boundary: readonly string[]) {
    this.path = `${commonDir}/gitmit/history`;
    // Another build of gitmit may give a path another role.
    const build = statSync(process.execPath, { throwIfNoEntry: false });
    this.seed = Bun.hash.wyhash(`${VERSION} ${build?.size} ${build?.mtimeMs} ${boundary}`);
    const bytes = readIfPresent(this.path);
    if (bytes) this.intact = this.readLines(bytes);
  }

  /** Records the `added` commits of the graph. It may forget any that are not `needed`. Never fails. */
  save(added: readonly CommitNode[], needed: ReadonlySet<string>): void {
    try {
      if (this.intact && this.graph.size <= needed.size + SPARE_COMMITS) appendFileSync(this.path, this.toLine(added));
      else this.rewrite([...this.graph.values()].filter((node) => needed.has(node.hash)));
    } catch {
      // In a read-only or full directory, the next run asks git again.
    }
  }

  private rewrite(nodes: readonly CommitNode[]): void {
    writeAtomically(this.path, this.toLine(nodes), { isDisposable: true });
  }

  private toLine(nodes: readonly CommitNode[]): string {
    const json = pack(nodes);
    return `${Bun.hash.wyhash(json, this.seed)} ${json}\n`;
  }

  /** True if every line was sound. */
  private readLines(bytes: Buffer): boolean {
    let intact = true;
    for (let start = 0; start < bytes.length; ) {
      const end = bytes.indexOf(LINE_FEED, start);
      if (end < 0) return false;
      if (!this.readLine(bytes.subarray(start, end))) intact = false;
      start = end + 1;
    }
    return intact;
  }

  private readLine(line: Buffer): boolean {
    const gap = line.indexOf(SPACE);
    const json = line.subarray(gap + 1);
    if (gap < 0 || line.toString("latin1", 0, gap) !== `${Bun.hash.wyhash(json, this.seed)}`) return false;
    for (const node of unpack(json.toString("latin1"))) this.graph.set(node.hash, node);
    return true;
  }
}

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
function pack(nodes: readonly CommitNode[]): string {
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

function unpack(json: string): CommitNode[] {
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
