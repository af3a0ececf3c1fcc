import { afterAll, expect, spyOn, test } from "bun:test";
import fc from "fast-check";
import { spansOf } from "../../../src/commands/changelog/core/ancestry.ts";
import { groupsOf } from "../../../src/commands/changelog/core/groups.ts";
import { updateChangelog } from "../../../src/commands/changelog/core/update.ts";
import { Writer } from "../../../src/commands/changelog/core/writer.ts";
import { linksFor } from "../../../src/report/links.ts";
import { MARKDOWN, ORG, PLAIN } from "../../../src/report/markup.ts";
import { change, tagsNamed } from "./changes.ts";

const SEEDED = { seed: 1, numRuns: 500 };
const NO_LINKS = linksFor(undefined, undefined);

// Late in the whole suite this process is large, so each of thousands of updates would ask for a full collection.
const collect = spyOn(Bun, "gc").mockImplementation(() => {});
afterAll(() => collect.mockRestore());

test("in any graph and log order, a commit is in a release that holds it, and in none that an earlier one holds", () => {
  const commit = fc.record({ other: fc.nat(), isTagged: fc.boolean(), first: fc.nat(), clock: fc.nat() });
  const property = fc.property(fc.array(commit, { minLength: 1, maxLength: 12 }), (commits) => {
    const name = (position: number) => `v${position}.0.0`;
    const nodes = commits.map(({ first, other, clock }, position) => ({
      hash: name(position),
      parents: position === 0 ? [] : [...new Set([first % position, other % position])].map(name),
      change: change("fix: a", name(position)),
      clock,
    }));
    const holds = (tag: string, hash: string): boolean =>
      tag === hash || nodes.some((node) => node.hash === tag && node.parents.some((parent) => holds(parent, hash)));
    const tags = tagsNamed(commits.flatMap(({ isTagged }, position) => (isTagged ? name(position) : [])));
    const spans = spansOf(
      nodes.toSorted((a, b) => a.clock - b.clock),
      tags,
    );
    expect(spans.flatMap(({ changes }) => changes)).toHaveLength(nodes.length);
    for (const { tag, changes } of spans) {
      const earlier = tags.filter((other) => other !== tag && (!tag || holds(tag.hash, other.hash)));
      for (const { hash } of changes) {
        expect(!tag || holds(tag.hash, hash)).toBe(true);
        expect(earlier.filter((other) => holds(other.hash, hash))).toEqual([]);
      }
    }
  });
  fc.assert(property, SEEDED);
});

test("a Markdown reader gets a subject back as text", () => {
  const unit = fc.constantFrom(..."\\*_[]()<>&#!~|-+=.:1a ", "&amp;", "<b>");
  const property = fc.property(fc.string({ unit, minLength: 1 }), (text) => {
    const subject = text.trim() || "a";
    const html = Bun.markdown.html(new Writer(MARKDOWN, NO_LINKS).entry({ ...change("fix: a"), subject }));
    expect(html).toBe(`<ul>\n<li>${Bun.escapeHTML(subject)} (abcdef0)</li>\n</ul>\n`);
  });
  fc.assert(property, SEEDED);
});

test.each([
  [
    "Markdown",
    MARKDOWN,
    ["## Unreleased", "## v1.0.0", "## v0.9.0", "### Fixes", "### Mine", "# Title", "```\n## v1.0.0\n```", "---"],
  ],
  ["Org", ORG, ["* Unreleased", "* v1.0.0", "* v0.9.0", "** Fixes", "** Mine", "* Title", "#+begin_src\n#+end_src"]],
  ["plain", PLAIN, ["Unreleased", "v1.0.0", "v0.9.0", "Fixes", "Mine"]],
])("an update of any %s file loses no line, and a second changes nothing", async (_, markup, marks) => {
  const policy = { typeField: undefined, isConfigured: false, isPermissive: false };
  const release = (name: string | undefined, message: string, hash: string) => {
    const groups = groupsOf([change(message, hash)], policy);
    return { name, date: undefined, previous: undefined, groups, leftOut: [] };
  };
  const update = async (text: string) => {
    const releases = [release(undefined, "fix: a", "aaaaaaa"), release("v1.0.0", "fix: b", "bbbbbbb")] as const;
    const request = { text, writer: new Writer(markup, NO_LINKS), policy, releases, isUnreleasedOnly: false };
    return (await updateChangelog({ ...request, findRewritten: async () => [] })).text;
  };
  const own = ["words", "- an item", "  indented", "- edited (aaaaaaa)", "- edited (bbbbbbb)"];
  const property = fc.asyncProperty(fc.array(fc.constantFrom("", ...marks, ...own)), async (lines) => {
    const updated = await update(lines.join("\n"));
    const count = (all: string[], line: string) => all.filter((each) => each === line).length;
    for (const line of own) expect(count(updated.split("\n"), line)).toBe(count(lines, line));
    expect(await update(updated)).toBe(updated);
  });
  await fc.assert(property, SEEDED);
});
