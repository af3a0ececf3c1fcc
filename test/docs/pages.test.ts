import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { scripts } from "../../package.json";
import { RULE_NAMES } from "../../src/lint/table.ts";
import { anchorOf, captures, codeSpans, firstCells, PAGES, page, prose, ROOT, sectionsOf } from "./manual.ts";

const PATHS = [...PAGES.keys()];

function resolves(from: string, link: string) {
  const [file, anchor] = link.split("#");
  const path = file ? join(dirname(from), file) : from;
  if (!anchor) return existsSync(join(ROOT, path));
  return captures(prose(page(path)), /^#+ (.*)/gm)
    .map(anchorOf)
    .includes(anchor);
}

test.each(PATHS)("the links of %s resolve", (path) => {
  const links = captures(prose(page(path)).replace(/`[^`]*`/g, ""), /\]\((?!https?:)(.*?)\)/g);
  expect(links.filter((link) => !resolves(path, link))).toEqual([]);
});

test.each(PATHS)("the npm scripts that %s names exist", (path) => {
  expect(captures(page(path), /npm run ([\w:-]+)/g).filter((name) => !Object.hasOwn(scripts, name))).toEqual([]);
});

test("the README's table has every page", () => {
  const listed = captures(firstCells(page("README.md")), /\]\((docs\/.*?)\)/g);
  expect(["README.md", ...listed].sort()).toEqual(PATHS.toSorted());
});

test("the README's figures are those of the benchmarks", () => {
  const number = /(\d+(?:[.,]\d+)*)/g;
  const measured = captures(page("docs/benchmarks.md"), number);
  const quoted = captures(sectionsOf("README.md").get("figures") ?? "", number);
  expect(quoted).not.toEqual([]);
  expect(quoted.filter((figure) => !measured.includes(figure))).toEqual([]);
});

test("each lint rule has one row, and each row a rule", () => {
  const sections = sectionsOf("docs/lint-rules.md");
  const tables = ["commitlints-rules", "more-rules", "accuracy"].map((name) => firstCells(sections.get(name) ?? ""));
  expect(tables.flatMap(codeSpans).sort()).toEqual(RULE_NAMES.toSorted());
});
