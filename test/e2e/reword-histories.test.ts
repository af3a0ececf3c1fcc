import { afterAll, expect, test } from "bun:test";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { Repo, removeTemporaryFolders } from "../support/repo.ts";

afterAll(removeTemporaryFolders);

const MENDED = "Add the price of a cart";
const step = fc.record({
  header: fc.constantFrom(MENDED, "wip", "feat: add a price", "Merge branch 'side'", "fixup! wip"),
  body: fc.constantFrom("", "\n", "\n\n# kept  \n\n\nSigned-off-by: A <a@b.c>\n", "\r\n\r\nwindows\r\n", "\n\ncaf\xe9"),
  author: fc.constantFrom("Ann Jr. <ann@example.invalid>", "Ren\xe9 <>"),
  zone: fc.constantFrom("+0000", "-0000", "+0545", "-1100"),
  extra: fc.constantFrom("", "encoding ISO-8859-1\n", "change-id abc\n more\n"),
  parents: fc.array(fc.nat(), { maxLength: 3 }),
});
const history = fc.record({
  steps: fc.array(step, { minLength: 3, maxLength: 9, size: "max" }),
  format: fc.constantFrom("sha1", "sha256"),
  detached: fc.boolean(),
});
type History = typeof history extends fc.Arbitrary<infer T> ? T : never;

function build({ steps, format, detached }: History) {
  const repo = new Repo();
  rmSync(join(repo.root, ".git"), { recursive: true });
  repo.git("init", "--quiet", "--initial-branch=main", `--object-format=${format}`);
  const hashes: string[] = [];
  for (const [index, { header, body, author, zone, extra, parents }] of steps.entries()) {
    const tree = repo.stage({ [`f${index}.ts`]: `export function price${index}() {}\n` }).git("write-tree");
    const picked = new Set([...parents.map((pick) => hashes[pick % index]), hashes.at(-1)].filter(Boolean));
    const who = `${author} ${1_600_000_000 - index} ${zone}`;
    const lines = [`tree ${tree}`, ...[...picked].map((hash) => `parent ${hash}`), `author ${who}`, `committer ${who}`];
    repo.write({ ".git/object": Buffer.from(`${lines.join("\n")}\n${extra}\n${header}${body}`, "latin1") });
    hashes.push(repo.git("hash-object", "-t", "commit", "-w", ".git/object"));
  }
  const tip = hashes.at(-1) as string;
  repo.git("update-ref", ...(detached ? ["--no-deref"] : []), "HEAD", tip);
  repo.stage({ "f0.ts": "staged\n" }).write({ "f0.ts": "unstaged\n", untracked: "new\n" });
  return { repo, tip };
}

function read(repo: Repo, hash: string) {
  const raw = Bun.spawnSync(["git", "cat-file", "commit", hash], { cwd: repo.root, env: repo.env }).stdout.toString(
    "latin1",
  );
  const [, head = "", header = "", body] = /^(.*?)\n\n([^\r\n]*)(.*)$/s.exec(raw) ?? [];
  const parents: string[] = head.match(/(?<=^parent ).*/gm) ?? [];
  return { parents, header, stays: [head.replace(/^(?:parent|committer) .*\n?/gm, ""), body || "\n", parents.length] };
}

test("only headers change, in any history", () => {
  const property = fc.property(history, (given) => {
    const { repo, tip } = build(given);
    const surroundings = () => [".git/index", "f0.ts", "untracked"].map((path) => readFileSync(join(repo.root, path)));
    const before = surroundings();
    expect(repo.gitmit(["reword", "--root", "--yes"]).code).toBe(0);
    expect(surroundings()).toEqual(before);
    expect(repo.git("branch", "--show-current")).toBe(given.detached ? "" : "main");

    const copies = new Map<string, string>();
    const compare = (oldHash: string, newHash: string) => {
      if (copies.has(oldHash)) return expect(copies.get(oldHash)).toBe(newHash);
      copies.set(oldHash, newHash);
      const [old, copy] = [read(repo, oldHash), read(repo, newHash)];
      expect(copy.stays).toEqual(old.stays);
      if (old.header === MENDED) expect(copy.header).toMatch(/^\S+: add the price of a cart$/);
      else if (old.header !== "wip") expect(copy.header).toBe(old.header);
      expect(newHash === oldHash).toBe(copy.header === old.header && Bun.deepEquals(copy.parents, old.parents));
      for (const [index, parent] of old.parents.entries()) compare(parent, copy.parents[index] as string);
    };
    compare(tip, repo.git("rev-parse", "HEAD"));
    expect(copies.size).toBe(given.steps.length);
  });
  fc.assert(property, { seed: 11, numRuns: 12, endOnFailure: true });
}, 60_000);
