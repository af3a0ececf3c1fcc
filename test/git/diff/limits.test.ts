import { expect, test } from "bun:test";
import {
  MAX_ALLOCATION_BYTES,
  MAX_COMPARED_LINES,
  MAX_FILE_BYTES,
  MAX_HUNK_BYTES,
  MAX_PATCH_BYTES,
} from "../../../src/git/diff/limits.ts";
import { Repo } from "../../support/repo.ts";
import { countProcesses } from "../count-processes.ts";
import { numberedLines, readChange } from "../read-change.ts";

const LINE = `${"x".repeat(99)}\n`;

function manyFiles(count: number, content: (index: number) => string) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${100 + index}`, content(index)]));
}

test("a large file has only a size, and the edit beside it is read", async () => {
  const rows = numberedLines(MAX_FILE_BYTES / 8);
  const repo = new Repo({ "z.ts": "1\n" }).stage({ "rows.txt": rows, "z.ts": "2\n" });
  const { files, texts, others } = await readChange(repo.root, { kind: "staged" }, ["rows.txt", "z.ts"]);
  expect(files).toMatchObject([{ content: "large", bytes: rows.length, hunks: [] }, { hunks: [{ added: ["2"] }] }]);
  expect([...texts.keys()]).toEqual(["z.ts"]);
  expect([...others]).toEqual([["z.ts", "2\n"]]);
});

test("past the budget for hunks the biggest files are abridged, and still counted", async () => {
  const lines = Math.floor((MAX_HUNK_BYTES * 0.4) / LINE.length);
  const repo = new Repo().stage({ ...manyFiles(3, (index) => LINE.repeat(lines - index)), z: "small\n" });
  const { files } = await readChange(repo.root);
  expect(files.map((file) => [file.addedLines, file.hunks.length, file.abridged])).toEqual([
    [lines, 0, true],
    [lines - 1, 1, undefined],
    [lines - 2, 1, undefined],
    [1, 1, undefined],
  ]);
});

test("past the budget for the patch every file is still listed, and no count is partial", async () => {
  const count = MAX_PATCH_BYTES / MAX_FILE_BYTES + 4;
  const { files } = await readChange(new Repo().stage(manyFiles(count, () => LINE.repeat(10_000))).root);
  expect(files).toHaveLength(count);
  expect(new Set(files.map((file) => file.addedLines))).toEqual(new Set([10_000, 0]));
  expect(files.at(-1)).toMatchObject({ abridged: true, addedLines: 0 });
});

test("a long file that git does not compare is abridged", async () => {
  const repo = new Repo({ ".gitattributes": "*.lock -diff" }).stage({
    "a.lock": numberedLines(MAX_COMPARED_LINES + 1),
  });
  expect((await readChange(repo.root)).files).toMatchObject([{ abridged: true, addedLines: MAX_COMPARED_LINES + 1 }]);
});

test("two processes read any number of files", async () => {
  const repo = new Repo({ a: "a\n" }).stage(manyFiles(300, (index) => `${index}\n`));
  expect(await countProcesses(async () => expect((await readChange(repo.root)).texts.size).toBe(300))).toBe(2);
});

test.each([
  ["is marked `diff`", { ".gitattributes": "* diff" }, "d/old"],
  ["might be a rename", {}, "d/new"],
])("git does not compare a huge file that %s", async (_, attributes, path) => {
  const huge = LINE.repeat(MAX_ALLOCATION_BYTES / LINE.length + 1);
  const repo = new Repo({ ...attributes, "d/old": huge, "z.go": "func A() {\n\t1\n" }).write({ "d/old": null });
  repo.stage({ [path]: `${huge}more\n`, "z.go": "func A() {\n\t2\n" });
  for (const kind of ["staged", "all"] as const) {
    const { files } = await readChange(`${repo.root}/d`, { kind });
    expect(files[0]).toMatchObject({ path, content: "large", hunks: [] });
    expect(files.at(-1)).toMatchObject({ path: "z.go", hunks: [{ added: ["\t2"], heading: "func A() {" }] });
  }
});
