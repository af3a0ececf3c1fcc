// A fixture is a folder: config files, `commits.txt` with `%%` between messages, and the output in each format.
import { expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { History } from "../support/history.ts";

const FIXTURES = join(import.meta.dir, "../fixtures/changelog");
const FORMATS: Record<string, string> = { ".txt": "plain", ".md": "markdown", ".org": "org", ".json": "json" };

test.each(readdirSync(FIXTURES))("%s", (name) => {
  const files = readdirSync(join(FIXTURES, name));
  const read = (file: string) => readFileSync(join(FIXTURES, name, file), "utf8");
  const repo = new History().add(...read("commits.txt").trimEnd().split("\n%%\n"));
  repo.git("remote", "add", "origin", "https://user:secret@forge.example.invalid/o/n.git");
  for (const file of files.filter((each) => each.startsWith("."))) repo.write({ [file]: read(file) });
  const expected = files.filter((each) => each.startsWith("expected."));
  expect(expected).not.toBeEmpty();
  for (const file of expected) {
    const { code, stdout } = repo.changelog("--format", FORMATS[extname(file)] as string);
    expect({ file, code, stdout }).toEqual({ file, code: 0, stdout: read(file) });
  }
});
