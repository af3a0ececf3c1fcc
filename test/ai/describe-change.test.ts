import { expect, test } from "bun:test";
import { DIFF_BUDGET, describeChange } from "../../src/ai/describe-change.ts";
import { Redactor } from "../../src/ai/redact.ts";
import { openChange } from "../../src/git/diff/open.ts";
import { readFacts } from "../../src/repository/facts.ts";
import { Repo } from "../support/repo.ts";

test("the diff keeps to its budget, with source first and no lock file", async () => {
  const pages = Array.from({ length: 20 }, (_, n) => [`docs/${n}.md`, "Some words of prose.\n".repeat(300)]);
  const repo = new Repo().stage({ ...Object.fromEntries(pages), "yarn.lock": "locked\n", "z.py": "x = 1\n" });
  const diff = describeChange(await readFacts(openChange(repo.root, { kind: "staged" })), new Redactor()).at(-1) ?? "";
  expect(diff).toStartWith("## Diff\n--- z.py");
  expect(diff).toEndWith("more files are left out)");
  expect(diff).not.toContain("locked");
  expect(diff.length).toBeLessThan(DIFF_BUDGET + 100);
});
