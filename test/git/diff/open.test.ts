import { describe, expect, test } from "bun:test";
import { chmodSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Repo, temporaryFolder } from "../../support/repo.ts";
import { numberedLines, readChange, withEnvironment } from "../read-change.ts";

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

describe("a staged change", () => {
  test("has hunks and texts from the index, not the work tree", async () => {
    const repo = new Repo({ "a.go": "func A() {\n\tone\n\ttwo\n}\n", "go.mod": "module a\n" });
    repo.stage({ "a.go": "func A() {\n\ttwo\n\tthree\n}\n" }).write({ "a.go": "unstaged", "go.mod": "unstaged" });
    const asked = ["go.mod", "absent", "../outside", "line\nfeed", "a.go"];
    const { files, texts, others } = await readChange(repo.root, { kind: "staged" }, asked);
    expect(files).toMatchObject([
      { path: "a.go", status: "modified", content: "text", addedLines: 1, removedLines: 1 },
    ]);
    expect(files[0]?.hunks).toEqual([
      { oldStart: 2, newStart: 2, removed: ["\tone"], added: [], heading: "func A() {" },
      { oldStart: 4, newStart: 3, removed: [], added: ["\tthree"], heading: "func A() {" },
    ]);
    expect(texts.get("a.go")?.after).toBe("func A() {\n\ttwo\n\tthree\n}\n");
    expect([...others.keys()]).toEqual(["go.mod", "a.go"]);
    expect(others.get("go.mod")).toBe("module a\n");
  });

  test.each(["sha1", "sha256"])("can be a first commit under %s", async (format) => {
    const repo = new Repo();
    rmSync(join(repo.root, ".git"), { recursive: true });
    repo.git("init", "--quiet", `--object-format=${format}`);
    expect((await readChange(repo.root)).files).toEqual([]);
    const { texts } = await readChange(repo.stage({ a: "one\n" }).root);
    expect([...texts]).toEqual([["a", { before: "", after: "one\n" }]]);
  });

  test("leaves out a file that is only intended to be added", async () => {
    const repo = new Repo({ a: "a\n" }).write({ later: "x\n" });
    repo.git("add", "--intent-to-add", "later");
    expect((await readChange(repo.root)).files).toEqual([]);
  });

  test("tells renames, copies, deletions and empty files apart", async () => {
    const [moved, source] = [numberedLines(20), numberedLines(20, "other")];
    const repo = new Repo({ old: moved, source, gone: "gone\n" });
    repo.stage({ old: null, new: `${moved}more\n`, copy: source, similar: `${source}x\n`, source: "", gone: null });
    const { files } = await readChange(repo.stage({ empty: "" }).root);
    expect(files.map((file) => [file.path, file.status, file.oldPath, file.addedLines, file.removedLines])).toEqual([
      ["copy", "copied", "source", 0, 0],
      ["empty", "added", undefined, 0, 0],
      ["gone", "deleted", undefined, 0, 1],
      ["new", "renamed", "old", 1, 0],
      ["similar", "added", undefined, 21, 0],
      ["source", "modified", undefined, 0, 20],
    ]);
  });

  test("knows modes, links, submodules and binaries", async () => {
    const repo = new Repo({ retyped: "text\n", "run.sh": "true\n", z: "1\n" });
    chmodSync(join(repo.root, "run.sh"), 0o755);
    repo.write({ retyped: null });
    symlinkSync("run.sh", join(repo.root, "retyped"));
    repo.stage({ "logo.png": Buffer.from([137, 80, 0, 1]), z: "2\n" });
    repo.git("update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},module`);
    const { files, texts } = await readChange(repo.root);
    expect(files).toMatchObject([
      { path: "logo.png", content: "binary", hunks: [] },
      { path: "module", content: "submodule", newId: "1".repeat(40), hunks: [] },
      { path: "retyped", status: "modified", content: "symlink", hunks: [{ removed: ["text"], added: ["run.sh"] }] },
      { path: "run.sh", executable: true, hunks: [] },
      { path: "z", hunks: [{ added: ["2"] }] },
    ]);
    expect([...texts.keys()]).toEqual(["run.sh", "z"]);
  });

  test.each(["docs/résumé final.md", 'a\n"b"\t\\c', "-x", "__proto__", ":0:a b/c"])(
    "keeps the name %j",
    async (path) => {
      const { files, texts } = await readChange(new Repo({ a: "a\n" }).stage({ [path]: "x\n" }).root);
      expect(files).toMatchObject([{ path, addedLines: 1 }]);
      expect(texts.get(path)?.after).toBe("x\n");
    },
  );

  test("reads a name that is not UTF-8 as Latin-1", async () => {
    const repo = new Repo({ a: "a\n" });
    const id = repo.git("rev-parse", ":a");
    const stdin = Buffer.from(`100644 ${id}\tcaf\xe9\n`, "latin1");
    Bun.spawnSync(["git", "update-index", "--index-info"], { cwd: repo.root, env: repo.env, stdin });
    expect((await readChange(repo.root)).files).toMatchObject([{ path: "café", addedLines: 1 }]);
  });

  test.each([
    ["a byte-order mark", (text: string) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16],
    ["UTF-16BE", (text: string) => utf16(text).swap16()],
    ["Latin-1", (text: string) => Buffer.from(text, "latin1")],
    ["CRLF", (text: string) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ])("decodes %s", async (_, encode) => {
    const [before, after] = ["é\nsame\n", "ü\nsame\nmore\n"];
    const { files, texts } = await readChange(new Repo({ a: encode(before) }).stage({ a: encode(after) }).root);
    expect(files[0]?.hunks).toMatchObject([
      { oldStart: 1, newStart: 1, removed: ["é"], added: ["ü"] },
      { oldStart: 3, newStart: 3, removed: [], added: ["more"] },
    ]);
    expect(texts.get("a")).toEqual({ before, after });
  });

  test("has hunks when only line endings change", async () => {
    const repo = new Repo({ narrow: "x\n", wide: utf16("x\n") }).stage({ narrow: "x\r\n", wide: utf16("x\r\n") });
    const expected = { hunks: [{ removed: ["x"], added: ["x"] }] };
    expect((await readChange(repo.root)).files).toMatchObject([expected, expected]);
  });

  test.each(["", "*.lock -diff", "*.lock binary"])(
    "shows the edit of a lock file under attributes %j",
    async (rule) => {
      const repo = new Repo({ ".gitattributes": rule, "bun.lock": "a@1\nb@1\n" }).stage({ "bun.lock": "a@1\nb@2\n" });
      const expected = { path: "bun.lock", content: "text", hunks: [{ removed: ["b@1"], added: ["b@2"] }] };
      expect((await readChange(repo.root)).files).toMatchObject([expected]);
    },
  );

  test("follows the relative paths that a hook is given", async () => {
    const repo = new Repo({ a: "a\n" }).write({ b: "b\n" });
    const variables = { GIT_DIR: ".git", GIT_INDEX_FILE: ".git/next-index" };
    repo.run(["git", "add", "."], { env: variables });
    const { files } = await withEnvironment(variables, () => readChange(repo.root));
    expect(files.map((file) => file.path)).toEqual(["b"]);
  });
});

describe("a change of all tracked files", () => {
  test("is what `git commit --all` takes, and leaves the repository as it was", async () => {
    const repo = new Repo({ "d/edited": "1\n", "d/touched": "1\n", gone: "gone\n", staged: "1\n", wide: utf16("1\n") });
    repo.stage({ staged: "2\n" });
    repo.write({ "d/edited": "3\n", gone: null, untracked: "u\n", later: "later\n", wide: utf16("4\n") });
    repo.git("add", "--intent-to-add", "later");
    utimesSync(join(repo.root, "d/touched"), 1, 1);
    const state = () => [repo.git("count-objects"), repo.git("hash-object", ".git/index")];
    const [stateBefore, asked] = [state(), ["d/edited", "d/touched", "gone", "untracked", "later"]];
    const all = await readChange(join(repo.root, "d"), { kind: "all" }, asked);
    expect(state()).toEqual(stateBefore);

    repo.git("commit", "--quiet", "--all", "--message=all");
    const committed = await readChange(repo.root, { kind: "commits", from: "HEAD~", to: "HEAD" }, asked);
    const withoutIds = (change: typeof all) => ({ ...change, files: change.files.map(({ newId, ...file }) => file) });
    expect(all.files.map((file) => file.path)).toEqual(["d/edited", "gone", "later", "staged", "wide"]);
    expect(withoutIds(all)).toEqual(withoutIds(committed));
  });
});

describe("a change between commits", () => {
  test("is everything without a start, also in a bare clone", async () => {
    const [repo, bare] = [new Repo({ a: "1\n" }).commit("more", { "d/b": "2\n" }), temporaryFolder()];
    repo.git("clone", "--quiet", "--bare", ".", bare);
    const { files, others } = await readChange(bare, { kind: "commits", to: "HEAD" }, ["d", "d/b"]);
    expect(files.map((file) => file.path)).toEqual(["a", "d/b"]);
    expect([...others]).toEqual([["d/b", "2\n"]]);
  });

  test.each(["nonsense", "--output=x"])("refuses the revision %s", async (to) => {
    const reading = readChange(new Repo({ a: "1\n" }).root, { kind: "commits", to });
    await expect(reading).rejects.toMatchObject({ kind: "cannot-start", message: expect.stringContaining(to) });
  });
});

describe("missing blobs", () => {
  test("cost only the hunks of their own files", async () => {
    const repo = new Repo({ kept: "1\n", lost: "lost\n" }).stage({ kept: "2\n", lost: "found\n" });
    const id = repo.git("rev-parse", "HEAD:lost");
    rmSync(join(repo.root, ".git/objects", id.slice(0, 2), id.slice(2)));
    const { files, texts } = await readChange(repo.root);
    expect(files).toMatchObject([{ hunks: [{ added: ["2"] }] }, { path: "lost", abridged: true, hunks: [] }]);
    expect([...texts.keys()]).toEqual(["kept"]);
  });

  test("are not fetched into a partial clone", async () => {
    const [repo, clone] = [new Repo({ a: "1\n" }).commit("edit", { a: "2\n" }), temporaryFolder()];
    repo.git("config", "uploadpack.allowFilter", "true");
    repo.git("clone", "--quiet", "--bare", "--filter=blob:none", `file://${repo.root}`, clone);
    const objects = repo.git("-C", clone, "count-objects", "-v");
    const { files, texts } = await readChange(clone, { kind: "commits", from: "HEAD~", to: "HEAD" }, ["a"]);
    expect(files).toMatchObject([{ path: "a", abridged: true }]);
    expect(texts.size).toBe(0);
    expect(repo.git("-C", clone, "count-objects", "-v")).toBe(objects);
  });
});

describe("the user's settings", () => {
  const [first, second] = [numberedLines(30), numberedLines(30, "other")];
  const slider = ["1\n2\na\n\nb\n3\n4\n", "1\n2\na\n\nb\na\n\nb\n3\n4\n"] as const;
  const repo = new Repo({
    ".gitattributes": "*.txt diff=loud",
    ".gitmodules": '[submodule "module"]\npath = module\n',
    "sub/é.txt": first,
    slider: slider[0],
    a: second,
    b: numberedLines(30, "third"),
  });
  repo.stage({ "sub/é.txt": first.replace("line 3\n", "\n").replace("line 6\n", "six\n"), slider: slider[1] });
  repo.stage({ a: null, b: null, c: `${second}x\n`, d: numberedLines(31, "third") });
  repo.git("update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},module`);
  writeFileSync(join(repo.home, "order"), "sub/*\n");
  writeFileSync(join(repo.home, "attributes"), "* -diff\n");
  const read = (directory = repo.root) => readChange(directory, { kind: "staged" }, ["slider"]);

  test.each([
    ["diff.external", "true"],
    ["diff.loud.textconv", "sort"],
    ["diff.noprefix", "true"],
    ["diff.mnemonicPrefix", "true"],
    ["color.ui", "always"],
    ["core.quotePath", "false"],
    ["core.abbrev", "5"],
    ["core.bigFileThreshold", "1"],
    ["core.attributesFile", join(repo.home, "attributes")],
    ["diff.renames", "false"],
    ["diff.renameLimit", "1"],
    ["diff.orderFile", join(repo.home, "order")],
    ["diff.algorithm", "patience"],
    ["diff.indentHeuristic", "false"],
    ["diff.interHunkContext", "9"],
    ["diff.context", "9"],
    ["diff.suppressBlankEmpty", "true"],
    ["diff.relative", "true"],
    ["diff.ignoreSubmodules", "all"],
    ["submodule.module.ignore", "all"],
    ["diff.submodule", "log"],
    ["i18n.logOutputEncoding", "UTF-16"],
  ])("%s changes nothing, from any folder", async (key, value) => {
    const variables = { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: key, GIT_CONFIG_VALUE_0: value };
    expect(await withEnvironment(variables, () => read(join(repo.root, "sub")))).toEqual(await read());
  });

  test.each([
    ["GIT_DIFF_OPTS", "--unified=5"],
    ["GIT_EXTERNAL_DIFF", "true"],
    ["GIT_LITERAL_PATHSPECS", "1"],
    ["GIT_FLUSH", "0"],
  ])("%s changes nothing", async (name, value) => {
    expect(await withEnvironment({ [name]: value }, read)).toEqual(await read());
  });
});
