import { expect, test } from "bun:test";
import fc from "fast-check";
import type { Hunk } from "../../../src/git/change.ts";
import { Repo } from "../../support/repo.ts";
import { readChange } from "../read-change.ts";

// Lines that look like the syntax of a patch, among plain ones.
const line = fc.constantFrom(
  ...["a", "b", "c", "", " ", "é🙂", "x\ry", "-- a/x", "++ b/x", "@@ -1 +1 @@", "diff --git a/x b/x"],
  ...["\\ No newline at end of file", "Binary files a and b differ"],
);
const text = fc
  .tuple(fc.array(line, { maxLength: 12 }), fc.constantFrom("\n", "\r\n"), fc.boolean())
  .map(([lines, ending, closed]) => lines.join(ending) + (closed ? ending : ""));
const name = fc.string({ unit: fc.constantFrom(...'ab é🙂"\\\n\t\x01\x7f*:'), minLength: 1, maxLength: 6 });
const version = fc.option(text, { freq: 4 });
const edits = fc.uniqueArray(fc.record({ name, before: version, after: version, wide: fc.boolean() }), {
  selector: (edit) => edit.name,
  minLength: 4,
});

function linesOf(content: string | null | undefined) {
  return content ? content.replace(/\r?\n$/, "").split(/\r?\n/) : [];
}

function apply(lines: string[], hunks: Hunk[]) {
  for (const { newStart, removed, added } of hunks) {
    expect(lines.splice(newStart - 1, removed.length, ...added)).toEqual(removed);
  }
  return lines;
}

test("the hunks of every file turn its old text into its new one", async () => {
  const property = fc.asyncProperty(edits, async (all) => {
    const side = (which: "before" | "after") =>
      new Map(all.flatMap((edit) => (edit[which] === null ? [] : [[edit.name, edit[which]] as const])));
    const wide = new Set(all.filter((edit) => edit.wide).map((edit) => edit.name));
    const encode = (files: Map<string, string>) =>
      Object.fromEntries(
        [...files].map(([path, body]) => [
          path,
          body && wide.has(path) ? Buffer.from(`\ufeff${body}`, "utf16le") : body,
        ]),
      );
    const [before, after] = [side("before"), side("after")];
    const repo = new Repo(encode(before));
    repo.write(Object.fromEntries([...before.keys()].map((path) => [path, null]))).stage(encode(after));

    const { files, texts } = await readChange(repo.root);
    const listed = new Set(files.flatMap((file) => [file.path, file.oldPath]));
    for (const edit of all) if (edit.before !== edit.after) expect(listed).toContain(edit.name);
    for (const { path, oldPath = path, hunks } of files) {
      const old = linesOf(before.get(oldPath));
      for (const { oldStart, removed } of hunks)
        expect(old.slice(oldStart - 1).slice(0, removed.length)).toEqual(removed);
      expect(apply(old, hunks)).toEqual(linesOf(after.get(path)));
      expect(texts.get(path)?.after).toBe((after.get(path) ?? "").replaceAll("\r\n", "\n"));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
}, 30_000);
