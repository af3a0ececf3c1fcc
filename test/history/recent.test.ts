import { describe, expect, test } from "bun:test";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { ROLES } from "../../src/analysis/facts.ts";
import { openRepository } from "../../src/git/repository.ts";
import { HISTORY_WINDOW, MAX_PATHS } from "../../src/history/commits.ts";
import { History, readHistory } from "../../src/history/recent.ts";
import { countProcesses } from "../git/count-processes.ts";
import { withEnvironment } from "../git/read-change.ts";
import { Repo, temporaryFolder } from "../support/repo.ts";

const read = async (root: string) => readHistory(await openRepository(root));
const headers = async (root: string) => (await read(root)).map((commit) => commit.header);
const cacheOf = (root: string) => join(root, ".git/gitmit/history");
const gitsWindow = (repo: Repo, head = "HEAD") =>
  repo.git("rev-list", "--no-merges", `-${HISTORY_WINDOW}`, head).split("\n");

/** Longer than the window, with branches, merges, and clocks that tie or run backwards. */
function tangledRepo() {
  const commits = Array.from({ length: HISTORY_WINDOW + 300 }, (_, index) => {
    const time = 1e9 + Math.floor(index / 3) - (index % 17 === 0 ? 40 : 0);
    const from = index > 0 ? `from :${index % 5 === 3 ? index - 2 : index}\n` : "";
    const merge = index % 5 === 4 ? `merge :${index - 1}\n` : "";
    const file = `M 644 inline f${index % 7}\ndata <<.\n${index}\n.\n`;
    return `commit refs/heads/main\nmark :${index + 1}\ncommitter T <t@x> ${time} +0000\ndata <<.\nc${index}\n.\n${from}${merge}${file}`;
  });
  const repo = new Repo();
  repo.run(["git", "fast-import", "--quiet"], { stdin: commits.join("") });
  repo.git("reset", "--quiet", "--hard");
  return repo;
}

describe("a past commit", () => {
  test("has its header, author, paths and roles", async () => {
    const repo = new Repo();
    expect(await read(repo.root)).toEqual([]);
    repo.commit("feat: é\nsecond line", { "README.md": "", "src/a\nb.ts": "" });
    repo.git("commit", "--allow-empty", "--allow-empty-message", "--message=", "--author=renovate[bot] <R@x>");
    const roles = (1 << ROLES.indexOf("doc")) | (1 << ROLES.indexOf("source"));
    expect(await read(repo.root)).toMatchObject([
      { hash: repo.git("rev-parse", "HEAD"), header: "", author: "r@x", automated: true, paths: [], fileCount: 0 },
      { header: "feat: é", automated: false, paths: ["README.md", "src/a\nb.ts"], fileCount: 2, roles },
    ]);
  });

  test("keeps a spread sample of many paths", async () => {
    const paths = Array.from({ length: MAX_PATHS * 2 }, (_, index) => `f${100 + index}`);
    const [commit] = await read(new Repo(Object.fromEntries(paths.map((path) => [path, ""]))).root);
    expect(commit).toMatchObject({ fileCount: paths.length, paths: paths.filter((_, index) => index % 2 === 0) });
  });

  test("is the same under any settings, notes and replacements", async () => {
    const repo = new Repo({ a: "a\n", "sub/b": "b\n" }).commit("é", { a: null, c: "a\n" }).commit("last");
    const expected = await read(repo.root);
    rmSync(cacheOf(repo.root));
    repo.git("notes", "add", "--message=note");
    repo.git("replace", "--graft", "HEAD");
    repo.write({ order: "sub/*\n" });
    const log = "[log]\nshowRoot = false\nshowSignature\ndecorate = full\nfollow\nabbrevCommit\n";
    const diff = `[diff]\nrenames = copies\nrelative\norderFile = ${repo.root}/order\n`;
    writeFileSync(
      join(repo.home, ".gitconfig"),
      `${log}${diff}[color]\nui = always\n[i18n]\nlogOutputEncoding = latin1\n`,
    );
    const variables = { HOME: repo.home, GIT_DIR: "../.git", GIT_WORK_TREE: ".." };
    expect(await withEnvironment(variables, () => read(join(repo.root, "sub")))).toEqual(expected);
  });
});

describe("the cache", () => {
  test("needs no process for a known HEAD, and one for a few new commits", async () => {
    const repo = tangledRepo();
    await read(repo.root);
    const moved = await openRepository(repo.commit("one").commit("two").root);
    expect(await countProcesses(() => readHistory(moved))).toBe(1);
    expect(await countProcesses(() => readHistory(moved))).toBe(0);
  });

  test("notices an altered record, and mends itself", async () => {
    const { root } = new Repo({ a: "" });
    await read(root);
    const sound = readFileSync(cacheOf(root), "utf8");
    writeFileSync(cacheOf(root), sound.replace("start", "stark"));
    expect(await headers(root)).toEqual(["chore: start"]);
    expect(readFileSync(cacheOf(root), "utf8")).toBe(sound);
  });

  test("may be impossible to write", async () => {
    const repo = new Repo({ a: "" }).write({ ".git/gitmit": "a file in the folder's place" });
    expect(await headers(repo.root)).toEqual(["chore: start"]);
  });

  test("changes no result, whatever happens to it or to the branch", async () => {
    const repo = tangledRepo();
    const [tip, cache] = [repo.git("rev-parse", "HEAD"), cacheOf(repo.root)];
    const operations: Record<string, (amount: number) => unknown> = {
      commit: (amount) => repo.commit(`new ${amount}`, { [`n${amount}`]: "" }),
      amend: (amount) => repo.git("commit", "--amend", "--allow-empty", `--message=amended ${amount}`),
      switch: (amount) => repo.git("checkout", "--quiet", "--detach", `${tip}~${amount}`),
      merge: (amount) => repo.git("merge", "--quiet", "--no-ff", "--no-edit", "--strategy=ours", `${tip}~${amount}`),
      rebase: (amount) => repo.git("rebase", "--quiet", "-Xtheirs", "--onto", `${tip}~${amount}`, "HEAD~"),
      truncate: (amount) => writeFileSync(cache, readFileSync(cache).subarray(0, -amount - 1)),
    };
    await read(repo.root);
    const steps = fc.tuple(fc.constantFrom(...Object.keys(operations)), fc.nat(250));
    for (const [name, amount] of fc.sample(steps, { seed: 3, numRuns: 25 })) {
      operations[name]?.(amount);
      const [cached, concurrent] = await Promise.all([read(repo.root), read(repo.root)]);
      const kept = readFileSync(cache);
      rmSync(cache);
      expect(cached).toEqual(await read(repo.root));
      expect(concurrent).toEqual(cached);
      expect(cached.map((commit) => commit.hash)).toEqual(gitsWindow(repo));
      writeFileSync(cache, kept);
    }
  }, 30_000);
});

describe("an incomplete clone", () => {
  function clone(flag: string) {
    const [repo, root] = [new Repo({ a: "" }).commit("two", { b: "" }).commit("three", { c: "" }), temporaryFolder()];
    repo.git("config", "uploadpack.allowFilter", "true");
    repo.git("clone", "--quiet", "--no-checkout", flag, `file://${repo.root}`, root);
    return { repo, root };
  }

  test("gives its boundary no paths, until it is deepened", async () => {
    const { repo, root } = clone("--depth=2");
    expect((await read(root)).map((commit) => commit.paths)).toEqual([["c"], []]);
    repo.git("-C", root, "fetch", "--quiet", "--unshallow");
    expect(await read(root)).toEqual(await read(repo.root));
  });

  test("still gives headers without its trees", async () => {
    const commits = await read(clone("--filter=tree:0").root);
    expect(commits).toMatchObject(["three", "two", "chore: start"].map((header) => ({ header, paths: [] })));
  });
});

test("one long log gives the window of any commit in it", async () => {
  const repo = tangledRepo();
  const history = new History(join(repo.root, ".git"));
  await history.load([repo.git("rev-parse", "HEAD")], HISTORY_WINDOW * 2);
  for (const head of repo.git("rev-parse", "HEAD~1", "HEAD~77", "HEAD~200").split("\n")) {
    expect(await countProcesses(() => history.windowAt(head))).toBe(0);
    expect((await history.windowAt(head)).commits.map((commit) => commit.hash)).toEqual(gitsWindow(repo, head));
  }
});
