import { describe, expect, test } from "bun:test";
import { EDIT_KINDS } from "../../../src/analysis/edits/edit.ts";
import { editsIn } from "../../analysis/edits/support.ts";
import { summaryOf } from "../../support/changes.ts";
import { Repo } from "../../support/repo.ts";
import { ROWS } from "./rows/all.ts";
import { sampleOf } from "./sample.ts";

describe.each([...EDIT_KINDS])("%s", (kind) => {
  const rows = ROWS[kind] ?? [];

  test("has rows in three languages or formats", () => {
    // Only SQL has columns, so there the rows are three ways to write one.
    const forms = rows.map(([where, text]) => (kind === "column-changed" ? text : where.split(/[./]/).at(-1)));
    expect(new Set(forms).size).toBeGreaterThanOrEqual(3);
  });

  test.each(rows)("%s", (where, text, subject) => {
    const sample = sampleOf(where, text);
    const edits = editsIn(sample);
    expect(edits.map((edit) => edit.kind)).toContain(kind);
    // A subject may name the file instead, so the place is checked here.
    const inCode = /checkout\(/i.test(sample.after) ? edits.filter(({ container }) => container !== "comment") : [];
    for (const { inside } of inCode) expect(inside.at(-1)).toMatch(/^checkout$/i);
    const repo = new Repo({ "LICENSE.txt": "MIT\n", [sample.path]: sample.before });
    const header = summaryOf(repo.stage({ [sample.path]: sample.after }));
    expect(header.replace(/^\w+(?:\([^)]*\))?!?: /, "")).toMatch(subject);
  });
});
