import { expect, test } from "bun:test";
import { EDIT_KINDS } from "../../../src/analysis/edits/edit.ts";
import { ROWS } from "../../e2e/edits/rows/all.ts";
import { type Sample, sampleOf } from "../../e2e/edits/sample.ts";
import { editsIn } from "./support.ts";

const PATHS = "a.tsx a.py a.rb a.php a.vue a.html a.css a.sql a.sh a.yml a.json a.xml .gitignore a.md a.unknown".split(
  " ",
);
const PIECES =
  `( ) [ ] { } < > </ /> <a <a> </a> <?php ?> {{ {# {% " ' \` """ /* */ // # \\ , ; : = => . ? ! && - @ $( é 𝒳
  if else not end case import from class def let return a b token 1 1.2.3`.split(/\s+/);
const SPACES = ["", "", " ", " ", "\n", "\n  ", "\n\t\t"];
const SAMPLES = Object.values(ROWS).flatMap((rows) => rows.map(([where, text]) => sampleOf(where, text)));
/** Far above what any case takes, and far below what a blow-up does. */
const MOST_MILLISECONDS = 5000;

function randomBelow(seed: number) {
  let state = seed;
  return (limit: number) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

function check(sample: Sample, hasTexts = true) {
  const start = performance.now();
  for (const { kind, lines } of editsIn(sample, hasTexts)) {
    expect(EDIT_KINDS).toContain(kind);
    expect(Number.isFinite(lines)).toBe(true);
  }
  expect(performance.now() - start).toBeLessThan(MOST_MILLISECONDS);
}

test.each(PATHS)("random text in %s", (path) => {
  const random = randomBelow(PATHS.indexOf(path) + 1);
  const text = (most: number) =>
    Array.from({ length: random(most) }, () => PIECES[random(PIECES.length)] + SPACES[random(SPACES.length)]).join("");
  for (let round = 0; round < 200; round++) {
    const [head, tail] = [text(20), text(20)];
    check({ path, before: head + text(6) + tail, after: head + text(6) + tail }, round % 4 > 0);
  }
});

test("real text that is cut off, or read in another notation", () => {
  const random = randomBelow(7);
  const cut = (text: string) => text.slice(0, random(text.length));
  for (const { path, before, after } of SAMPLES) {
    check({ path, before, after: cut(after) });
    check({ path, before: cut(before), after: after.slice(random(after.length)) });
    check({ path: PATHS[random(PATHS.length)], before, after });
  }
});

test.each(PATHS)("deep nesting and long lines in %s", (path) => {
  for (const piece of ["(", "{", "<a>", "! ", "a.", "1.", "$(", "token="]) {
    const text = (end: string) => `${piece.repeat(1400 / piece.length)}${end}\n`.repeat(10);
    check({ path, before: text("x"), after: text("y") });
  }
  const stairs = Array.from({ length: 200 }, (_, depth) => `${" ".repeat(depth)}if a${depth}:`).join("\n");
  check({ path, before: "", after: stairs });
  check({ path, before: stairs, after: stairs.replaceAll("if", " if") });
});
