import { expect, test } from "bun:test";
import { factsOf } from "../../support/facts.ts";

test.each([
  ["ts", "// Retry once, as the lock\n// may be stale. Then stop.", ["comment Retry once, as the lock may be stale"]],
  ["ts", "// Copyright 2020 The Authors", []],
  ["ts", "// eslint-disable-next-line no-console", []],
  ["ts", "// TODO: handle the empty list", []],
  ["ts", "// const total = sum(items);", []],
  ["ts", 'throw new TypeError("port must be a number");', ["error-message port must be a number"]],
  ["go", 'var e = fmt.Errorf("cannot open the cache: %w", err)', ["error-message cannot open the cache"]],
  ["go", 'var e = fmt.Errorf("expected %d items", n)', []],
  ["ts", 'program.option("-q, --quiet", "say less");', ["flag --quiet"]],
  ["ts", 'spawn("git", ["--quiet"]);', []],
  ["go", 'var q = cmd.Flags().Bool("dry-run", false, "")', ["flag --dry-run"]],
  ["rs", "struct A {\n  #[arg(long)]\n  dry_run: bool,\n}", ["flag --dry-run"]],
  ["py", 'home = os.environ.get("APP_HOME")', ["variable APP_HOME"]],
  ["ts", 'app.get("/users/:id", show);', ["route GET /users/:id"]],
])("%s: %j", async (extension, code, expected) => {
  const { phrases } = await factsOf({}, { [`src/a.${extension}`]: `${code}\n` });
  expect(phrases.map(({ kind, text }) => `${kind} ${text}`)).toEqual(expected);
});

test("words that only move are not new", async () => {
  const words = '// The list may be empty\nthrow new Error("list is empty");\n';
  const before = { "a.ts": `a();\n${words}`, "b.ts": "b();\n" };
  expect((await factsOf(before, { "a.ts": "a();\n", "b.ts": `b();\n${words}` })).phrases).toEqual([]);
});
