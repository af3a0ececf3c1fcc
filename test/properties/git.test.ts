import { expect, test } from "bun:test";
import { join } from "node:path";
import { parseRawDiff, readPatch } from "../../src/git/diff/parse.ts";
import { readCommits } from "../../src/git/history/commits.ts";
import { readLog } from "../../src/git/history/log.ts";
import { readTags } from "../../src/git/refs.ts";
import { readCommitObjects, writeCommitObject } from "../../src/git/write/objects.ts";
import { Repo } from "../support/repo.ts";
import { around, readsOrRefuses } from "./support.ts";

const PERSON = "Ann <ann@example.invalid> 1700000000 +0100";

/** Unchecked, as another tool may have written it. */
function store(repo: Repo, type: string, content: string) {
  return repo.run(["git", "hash-object", "-t", type, "-w", "--literally", "--stdin"], { stdin: content }).stdout.trim();
}

test("a raw diff and its patch", async () => {
  const repo = new Repo({ "a.txt": "one\ntwo\n", "old.txt": "moved\n", gone: "x" });
  repo.stage({ "a.txt": "one\n2", "old.txt": null, "né w.txt": "moved\n", gone: null, image: "\0" });
  const output = repo.git("diff-index", "--cached", "--raw", "-z", "--patch", "--unified=0", "-M", "HEAD");
  await readsOrRefuses(around(output), (text) => {
    const { entries, patch } = parseRawDiff(Buffer.from(text));
    return patch && readPatch(entries, patch, text.length % 2 === 0);
  });
});

test("any commit is listed under its own hash, and copied byte for byte", async () => {
  const repo = new Repo({ "a.txt": "a\n" });
  const tree = `tree ${repo.git("rev-parse", "HEAD^{tree}")}\n`;
  const people = `author ${PERSON}\ncommitter ${PERSON}\n`;
  const samples = [`${people}\nfix: one\n\nBody\n`, `${people}encoding ISO-8859-1\ngpgsig a\n b\n\nfeat: two\r\n`];
  const read = async (rest: string) => {
    const hash = store(repo, "commit", tree + rest);
    const [logged, listed, objects] = await Promise.all([
      readLog(join(repo.root, ".git"), { from: [hash], withPaths: true }),
      Array.fromAsync(readCommits(repo.root, { revisions: [hash] })),
      readCommitObjects(repo.root, [hash]),
    ]);
    expect(logged).toMatchObject([{ hash, paths: ["a.txt"] }]);
    expect(listed).toMatchObject([{ hash }]);
    const object = objects.get(hash);
    if (object && rest.includes("\n\n")) expect(await writeCommitObject(repo.root, object)).toBe(hash);
    return object;
  };
  await readsOrRefuses(around(...samples), read, 40);
}, 60_000);

test("any tag leads to its commit", async () => {
  const repo = new Repo({ "a.txt": "a\n" });
  const hash = repo.git("rev-parse", "HEAD");
  const read = async (rest: string) => {
    repo.write({ ".git/refs/tags/v1": `${store(repo, "tag", `object ${hash}\ntype commit\ntag v1\n${rest}`)}\n` });
    const tags = await readTags(repo.root);
    expect(tags).toMatchObject([{ name: "v1", hash }]);
    return tags;
  };
  await readsOrRefuses(around(`tagger ${PERSON}\n\nRelease\n`), read, 40);
}, 60_000);
