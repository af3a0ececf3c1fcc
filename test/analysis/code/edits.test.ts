import { expect, test } from "bun:test";
import { factsOf } from "../../support/facts.ts";

const indented = (body) => body.replace(/^/gm, "  ");
const WRAPPERS = {
  ts: (body) => `function run(user) {\n${indented(body)}\n}\n`,
  go: (body) => `package a\n\nfunc run() error {\n${indented(body)}\n}\n`,
  py: (body) => `def run(user):\n${indented(body)}\n`,
  rs: (body) => `fn run() {\n${indented(body)}\n}\n`,
  kt: (body) => `fun run() {\n${indented(body)}\n}\n`,
  md: (body) => `${body}\n`,
};

const summary = ({ kind, target, from, to }) => [kind, target, from, to].filter(Boolean).join(" ");

test.each([
  ["ts", "save(user);", "if (!user) return;\nsave(user);", ["guard-added user"]],
  ["py", "save(user)", "if user is None:\n  return\nsave(user)", ["guard-added user", "null-check-added user"]],
  ["rs", "save();", "if self.items.is_empty() {\n  return;\n}\nsave();", ["guard-added items"]],
  ["ts", "a = 1;", "if (user) {\n  b = 2;\n}\na = 1;", []],
  ["ts", "return user.name;", "return user?.name;", ["null-check-added user"]],
  ["ts", "return user && user.name;", "return user?.name;", []],
  ["go", "c.Close()", "if c != nil {\n  c.Close()\n}", ["null-check-added c"]],
  ["ts", "save(user);", "try {\n  save(user);\n} catch {\n  return;\n}", ["error-handled save"]],
  ["go", "f.Close()", "if err := f.Close(); err != nil {\n  return err\n}", ["error-handled f.Close"]],
  ["ts", "if (a > b) {\n  c();\n}", "if (a >= b) {\n  c();\n}", ["condition-changed"]],
  ["ts", "a();", "a();\nthis.cache.clear();", ["call-added cache.clear"]],
  ["ts", "return name;", "return name.trim();", ["call-added name.trim"]],
  ["ts", "a();", "a();\nout.writer().flush();", []],
  ["ts", "a = 1;", "a = 1;\ntry {\n  b = parse(c);\n} catch {}", []],
  ["ts", "return text;", "const view = text + 1;\nreturn view;", []],
  ["ts", "a();\nflush();", "a();", ["call-removed flush"]],
  ["go", "b := os.Open(r)", "b := os.Create(r)", ["call-replaced os.Open os.Create"]],
  ["ts", "set(view.guess(options));", "set(view.current());", ["call-replaced view.guess view.current"]],
  ["ts", "first();\nsecond();", "second();\nfirst();", []],
  ["ts", "const retries = 3;", "const retries = 5;", ["value-changed retries 3 5"]],
  ["kt", "val retries = 3", "val retries = 5", ["value-changed retries 3 5"]],
  ["ts", 'const password = "one";', 'const password = "two";', ["value-changed password"]],
  ["ts", "return width * 2;", "return height * 2;", ["name-replaced width height"]],
  ["ts", "switch (a) {\n  case 1:\n}", 'switch (a) {\n  case 1:\n  case "json":\n}', ["case-added json"]],
  ["rs", "match a {\n  _ => 0,\n}", "match a {\n  Kind::Link => 1,\n  _ => 0,\n}", ["case-added Kind::Link"]],
  ["ts", "a();", 'a();\nconsole.log("a");', ["log-added"]],
  ["py", 'a()\nlogger.debug("a")', "a()", ["log-removed"]],
  ["ts", "const a: string = b;", "const a: Name | null = b;", ["type-changed"]],
  ["ts", 'throw new Error("no user");', 'throw new Error("user is missing");', ["message-changed"]],
  ["ts", "// we recieve it\na();", "// we receive it\na();", ["typo recieve receive"]],
  ["md", "A seperate file.", "A separate file.", ["typo seperate separate"]],
  ["md", "Read the the file.", "Read the file.", ["typo"]],
  ["md", "A minor release.", "A major release.", []],
  ["md", "The option works.", "The options works.", []],
  ["md", "See [it](http://a.example/x).", "See [it](https://a.example/y).", ["link-changed"]],
])("%s: %j to %j", async (extension, before, after, expected) => {
  const file = (body) => ({ [`src/a.${extension}`]: WRAPPERS[extension](body) });
  const { edits } = await factsOf(file(before), file(after));
  expect(edits.map(summary)).toEqual(expected);
  for (const edit of edits) expect(edit.inside).toBe(extension === "md" ? undefined : "run");
});

test("callers that follow a rename replace a name, and are counted together", async () => {
  const code = (name) =>
    `function ${name}(a) {\n  return a + 1;\n}\nfunction run() {\n  ${name}(1);\n  ${name}(2);\n}\n`;
  const { edits } = await factsOf({ "a.ts": code("next") }, { "a.ts": code("increment") });
  expect(edits).toEqual([
    { kind: "name-replaced", from: "next", to: "increment", path: "a.ts", inside: "run", count: 2 },
  ]);
});

test("the inside of a new function is no edit", async () => {
  const { edits } = await factsOf({ "a.ts": "a();\n" }, { "a.ts": `a();\n${WRAPPERS.ts("if (!user) return;\nb();")}` });
  expect(edits).toEqual([]);
});
