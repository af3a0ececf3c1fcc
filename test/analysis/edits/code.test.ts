import { expect, test } from "bun:test";
import type { Edit } from "../../../src/analysis/edits/edit.ts";
import { sampleOf } from "../../e2e/edits/sample.ts";
import { factsOf } from "../../support/facts.ts";
import { editsIn } from "./support.ts";

function summary({ kind, target, from, to, condition }: Edit) {
  const test = condition && `${condition.subject} ${condition.negated ? "!" : ""}${condition.test}`;
  return [kind, target, from, to, test].filter(Boolean).join(" ");
}

test.each([
  ["ts", "«→if (!user) return;\n»save(user);", "guard-added user !holds"],
  ["py", "«→if user is None:\n  return\n»save(user)", "guard-added user null"],
  ["rs", "«→if self.items.is_empty() {\n  return;\n}\n»save();", "guard-added items empty"],
  ["rb", "«→raise ArgumentError, 'no order' if order.nil?\n»total = 2", "guard-added order null"],
  ["ts", "«→if (user) {\n  b = 2;\n}\n»a = 1;", "branch-added user holds"],
  ["ts", "return user«→?».name;", "null-handled user"],
  ["ts", "return «user && user.name→user?.name»;", "expression-replaced user && user.name user?.name"],
  ["go", "«c.Close()→if c != nil {\n  c.Close()\n}»", "condition-added c !null"],
  ["ts", "«save(user);→try {\n  save(user);\n} catch {\n  return;\n}»", "error-handled save; error-handled"],
  ["go", "«f.Close()→if err := f.Close(); err != nil {\n  return err\n}»", "error-handled Close"],
  ["rs", "let stock = load(order)«→?»;", "error-handled load"],
  ["ts", "if (a «>→>=» b) {\n  c();\n}", "operator-replaced a > >="],
  ["py", "if coupon is «→not »None:\n    apply(order)", "condition-inverted coupon !null"],
  ["py", "if sku «→not »in stock:\n    apply(order)", "condition-inverted stock !contains"],
  ["ts", "a();«→\nthis.cache.clear();»", "call-added cache.clear"],
  ["rb", "if order.paid?\n  ship(order)\n«→  notify order\n»end", "call-added notify order"],
  ["ts", "return name«→.trim()»;", "wrapper-added name trim()"],
  ["lua", "local url = order.url«→:lower()»", "wrapper-added order.url lower()"],
  ["ts", "a();«\nflush();→»", "call-removed flush"],
  ["go", "b := os.«Open→Create»(r)", "call-replaced os.Open os.Create"],
  ["ts", "set(view.«guess(options)→current()»);", "call-replaced view.guess view.current"],
  ["ts", "«first();\nsecond();→second();\nfirst();»", "statement-moved first after second"],
  ["ts", "const retries = «3→5»;", "value-changed retries 3 5"],
  ["kt", "val retries = «3→5»", "value-changed retries 3 5"],
  ["ts", 'const password = "«one→two»";', "value-changed password"],
  ["ts", "return «width→height» * 2;", "name-replaced width height"],
  ["ts", 'switch (a) {\n  case 1:«→\n  case "json":»\n}', "case-added json"],
  ["rs", "match a {\n«→  Kind::Link => 1,\n»  _ => 0,\n}", "case-added Link"],
  ["ts", 'a();«→\nconsole.log("a");»', "log-added console.log"],
  ["py", 'a()«\nlogger.debug("a")→»', "log-removed logger.debug"],
  ["ts", "const a: «string→Name | null» = b;", "type-changed a string Name | null"],
  ["ts", 'throw new Error("«no user→user is missing»");', "message-changed error"],
])("%s: %j is %s", (where, text, expected) => {
  const edits = editsIn(sampleOf(where, text));
  expect(edits.map(summary).join("; ")).toBe(expected);
  for (const { inside } of edits) expect(inside.at(-1)).toBe("checkout");
});

test.each([
  ["ts", "// we «recieve→receive» it\na();", "typo recieve receive"],
  ["a.md", "A «seperate→separate» file.", "typo seperate separate"],
  ["a.md", "Read «the →»the file.", "typo"],
  ["a.md", "A «minor→major» release.", "wording-changed minor major"],
  ["a.md", "The «option→options» works.", "wording-changed option options"],
  ["a.md", "See [it](«http://a.example/x→https://a.example/y»).", "link-changed it"],
  ["a.go", "package a\n\nfunc run(count «int→int64») {\n\tstart()\n}", "type-changed count int int64"],
  ["a.css", ".a«→,\n.b» {\n  color: red;\n}", "selector-added .b"],
  ["a.css", ".a«, .b→» {\n  color: red;\n}", "selector-removed .b"],
  ["a.sh", '«make test→if [ -n "$CI" ]; then\n  make test\nfi»', "condition-added CI !empty"],
  [
    "a.php",
    "<div>\n«  <b>Paid</b>→  <?php if ($paid): ?>\n  <b>Paid</b>\n  <?php endif; ?>»\n</div>",
    "condition-added paid holds",
  ],
])("%s: %j is %s", (where, text, expected) => {
  expect(editsIn(sampleOf(where, text)).map(summary).join("; ")).toBe(expected);
});

test.each([
  ["the inside of a new function", "a.ts", "a();\n«→function run(user) {\n  if (!user) return;\n  b();\n}\n»"],
  ["the decorator of a new function", "a.rs", "#[test]\nfn one() {}\n«→\n#[test]\nfn two() {\n    b();\n}\n»"],
  ["one import in the place of another", "a.go", 'package a\n\nimport (\n\t"«fmt→os»"\n)'],
  ["a line that grows too long to read", "a.ts", `a();\nload("«b→${"b ".repeat(900)}»");`],
])("%s is no edit", (_, where, text) => {
  expect(editsIn(sampleOf(where, text))).toEqual([]);
});

test("callers that follow a rename are part of it", async () => {
  const code = (name: string) =>
    `function ${name}(a) {\n  return a + 1;\n}\nfunction run() {\n  ${name}(1);\n  ${name}(2);\n}\n`;
  const { edits } = await factsOf({ "a.ts": code("next") }, { "a.ts": code("increment") });
  expect(edits.map(summary)).toEqual(Array(3).fill("variable-renamed next increment"));
});
