import { expect, test } from "bun:test";
import { version } from "../../package.json";

import { COMMANDS } from "../../src/commands/table.ts";
import { Repo } from "../support/repo.ts";

function outside(line: string) {
  const repo = new Repo();
  return repo.gitmit(line.split(" "), { cwd: repo.home });
}

test.each(["--version", "-V", "-v", "version", "-C . --version", "commit --version", "lint -V", "--version lint"])(
  "gitmit %s prints the version",
  (line) => expect(outside(line)).toMatchObject({ code: 0, stdout: `gitmit ${version}\n` }),
);

test.each([
  ["help", "[-C DIR]"],
  ["help help", "[-C DIR]"],
  ["-h", "[-C DIR]"],
  ["help c", "commit"],
  ["--help commit", "commit"],
  ["-C . help lint", "lint"],
  ["--directory=. lint -h", "lint"],
  ["help config set", "config"],
  ["hook help", "hook"],
  ["commit help", "commit"],
])("gitmit %s shows the usage of %s", (line, usage) => {
  expect(outside(line)).toMatchObject({ code: 0, stdout: expect.stringContaining(`Usage: gitmit ${usage}`) });
});

test.each([
  ["comit", "commit"],
  ["twidle", "twiddle"],
  ["help chek", "check"],
  ["hepl", "help"],
  ["--verison", "--version"],
  ["propose --debgu", "--debug"],
  ["commit -amend", "--amend"],
])("gitmit %s suggests %s", (line, meant) => {
  expect(new Repo().gitmit(line.split(" "))).toMatchObject({
    code: 64,
    stderr: expect.stringContaining(`Did you mean ${meant}?`),
  });
});

test("a field called version keeps its flag", () => {
  const repo = new Repo({ ".gitmit.yaml": 'format: "{version} {subject}"\nfields: { version: {}, subject: {} }\n' });
  expect(repo.gitmit(["commit", "--version", "1.2", "-m", "ship", "--dry-run"]).stdout).toBe("1.2 ship\n");
});

test.each([...COMMANDS])("the help of $name has each flag once, within 80 columns", async ({ name, load }) => {
  const { command } = await load();
  const flags = Object.keys(command.flags);
  const { stdout } = outside(`help ${name}`);
  const listed = [...stdout.matchAll(/^ {2}(?:-\w,| {3}) --(?:\[no-\])?([\w-]+)(?=.*\n(?:.+\n)*\n)/gm)].map(
    (match) => match[1],
  );
  expect(listed.sort()).toEqual([...flags, "directory", "help"].sort());
  expect(flags).toEqual(expect.arrayContaining(Object.values(command.groups ?? {}).flat()));
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test("the overview has every command, within 80 columns", () => {
  const { stdout } = outside("--help");
  for (const { name } of COMMANDS) expect(stdout).toMatch(new RegExp(`^  ${name}\\b`, "m"));
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});
