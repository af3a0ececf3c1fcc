import { expect, test } from "bun:test";
import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../src/storage/files.ts";
import { temporaryFolder } from "../support/repo.ts";

test("creates folders, then keeps the file's mode", () => {
  const path = join(temporaryFolder(), "a/b/hook");
  writeAtomically(path, "one");
  chmodSync(path, 0o775);
  writeAtomically(path, "two");
  expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual(["two", 0o775]);
});

test("writes through a link, even to a file that does not exist yet", () => {
  const folder = temporaryFolder();
  symlinkSync("target", join(folder, "link"));
  for (const text of ["one", "two"]) {
    writeAtomically(join(folder, "link"), text);
    expect(readFileSync(join(folder, "target"), "utf8")).toBe(text);
  }
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
});

test("leaves nothing behind when it fails", () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, "folder"));
  symlinkSync("loop", join(folder, "loop"));
  const causedBy = (code: string) => expect.objectContaining({ cause: expect.objectContaining({ code }) });
  expect(() => writeAtomically(join(folder, "folder"), "x")).toThrow(causedBy("EISDIR"));
  expect(() => writeAtomically(join(folder, "loop"), "x")).toThrow(causedBy("ELOOP"));
  expect(readdirSync(folder).sort()).toEqual(["folder", "loop"]);
});
