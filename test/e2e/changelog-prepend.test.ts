import { expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { History } from "../support/history.ts";

class Project extends History {
  constructor(readonly file = "CHANGELOG.md") {
    super();
  }

  read() {
    return readFileSync(join(this.root, this.file), "utf8");
  }

  edit(from: string, to: string) {
    expect(this.read()).toContain(from);
    return this.write({ [this.file]: this.read().replace(from, to) });
  }

  /** Updates the file twice, since the second time must change nothing. Gives its text without hashes. */
  update(...args: string[]) {
    expect(this.changelog("--prepend", this.file, ...args)).toMatchObject({ code: 0, stdout: "" });
    const text = this.read();
    expect(this.changelog("--prepend", this.file, ...args).stderr).toContain("is up to date");
    expect(this.read()).toBe(text);
    return text.replace(/ \([\da-f]{7}\)/g, "");
  }
}

test.each([
  ["CHANGELOG.md", "markdown", "# Changelog\n\n"],
  ["docs/NEWS.org", "org", "#+TITLE: Changelog\n\n"],
  ["CHANGES", "plain", ""],
])("%s, updated at every step, is what one run would write", (file, format, title) => {
  const project = new Project(file);
  project.git("remote", "add", "origin", "git@forge.example.invalid:o/n.git");
  const steps = [
    ["fix: a"],
    ["feat!: b\n\nBREAKING CHANGE: one\n\n- two", "fix: c"],
    ["docs: d", "@v1.0.0", "fix: e"],
    ["@v1.0.1", "feat: f", "@v1.1.0"],
  ];
  for (const step of steps) {
    project.add(...step).update();
    expect(project.read()).toBe(title + project.changelog("--format", format).stdout);
  }
});

const PREAMBLE = "# News\n\nBy hand.\n\n```\n## 9.9.9\n```\n\n";
const OLD = "## [1.0.0] - 2020-01-01\n\n* Our own words  \n\n[1.0.0]: https://example.invalid";

test.each(["\n", "\r\n"])("a hand-written file keeps every byte, with %j", (ending) => {
  const project = new Project().add("feat: a", "@v0.9.0", "feat: b", "@v1.0.0", "fix: c", "@v1.0.1");
  project.write({ "CHANGELOG.md": `\ufeff${PREAMBLE}${OLD}`.replaceAll("\n", ending) });
  const added = "## v1.0.1 (2024-01-03)\n\n### Fixes\n\n- c\n\n";
  expect(project.update()).toBe(`\ufeff${PREAMBLE}${added}${OLD}`.replaceAll("\n", ending));
});

test("edits to Unreleased go with it into the release", () => {
  const project = new Project().add("feat: a", "fix: b");
  project.update();
  project.edit("## Unreleased\n", "## Unreleased: the big one\n\nRead this first.\n");
  project.edit("- b (", "- Thanks to all\n- Better words for b (");
  project.add("fix: c");
  const release = [
    "## v1.0.0 (2024-01-03)\n\nUnreleased: the big one\n\nRead this first.",
    "### Features\n\n- a",
    "### Fixes\n\n- c\n- Thanks to all\n- Better words for b\n",
  ].join("\n\n");
  expect(project.update("--tag", "v1.0.0")).toBe(`# Changelog\n\n${release}`);
  expect(project.update()).toBe(`# Changelog\n\n${release}`);
  project.add("@v1.0.0");
  expect(project.update("--tag", "v1.0.0")).toBe(`# Changelog\n\n${release}`);
  expect(project.add("fix: d").update()).toBe(`# Changelog\n\n## Unreleased\n\n### Fixes\n\n- d\n\n${release}`);
});

test("an entry goes when its commit is amended or reverted, unless it was edited", () => {
  const project = new Project().add("feat: a", "docs: tpyo");
  project.update();
  project.on("commit", "-q", "--amend", "--allow-empty", "-m", "fix: b");
  expect(project.update()).toBe("# Changelog\n\n## Unreleased\n\n### Features\n\n- a\n\n### Fixes\n\n- b\n");
  project.edit("- b (", "- B, by hand (");
  project.on("commit", "-q", "--amend", "--allow-empty", "--no-edit").add('Revert "feat: a"');
  expect(project.update()).toBe("# Changelog\n\n## Unreleased\n\n### Fixes\n\n- B, by hand\n");
});

test("an edited entry follows its commit when a tag splits Unreleased", () => {
  const project = new Project().add("fix: a", "fix: b");
  project.update();
  project.edit("- b (", "- B, by hand (").git("tag", "v1.0.0", "HEAD^");
  expect(project.update("--unreleased")).toBe(
    "# Changelog\n\n## Unreleased\n\n### Fixes\n\n- B, by hand\n\n## v1.0.0 (2024-01-01)\n\n### Fixes\n\n- a\n",
  );
});

test("new headings take the file's depth", () => {
  const project = new Project().add("feat: a", "@v1.0.0", "fix: b");
  project.write({ "CHANGELOG.md": "1.0.0\n=====\n\nFirst.\n" });
  expect(project.update()).toBe("# Unreleased\n\n## Fixes\n\n- b\n\n1.0.0\n=====\n\nFirst.\n");
});

test("a release line without heading marks is still found", () => {
  const project = new Project().add("feat: a", "@v1.0.0", "fix: b");
  project.write({ "CHANGELOG.md": "v1.0.0 - May 1, 2024\n\n* First\n" });
  expect(project.update()).toBe("## Unreleased\n\n### Fixes\n\n- b\n\nv1.0.0 - May 1, 2024\n\n* First\n");
});

test("--dry-run prints what is new and writes nothing", () => {
  const project = new Project().add("feat: a");
  const { stdout, stderr } = project.changelog("--prepend", "CHANGELOG.md", "--dry-run");
  expect(stdout).toStartWith("## Unreleased\n\n### Features\n\n- a (");
  expect(stderr).toBe("Would write Unreleased to CHANGELOG.md.\n");
  expect(existsSync(join(project.root, "CHANGELOG.md"))).toBe(false);
});

test("a file that is not UTF-8 is left alone", () => {
  const bytes = Buffer.from("# Caf\xe9\n", "latin1");
  const project = new Project().add("feat: a").write({ "CHANGELOG.md": bytes });
  expect(project.changelog("--prepend", "CHANGELOG.md").code).toBe(64);
  expect(readFileSync(join(project.root, "CHANGELOG.md"))).toEqual(bytes);
});

test("a code block that is never closed is an error, since it would hide every update", () => {
  const project = new Project().add("feat: a").write({ "CHANGELOG.md": "# Log\n```\n" });
  expect(project.changelog("--prepend", "CHANGELOG.md")).toMatchObject({
    code: 64,
    stderr: expect.stringContaining("Line 2"),
  });
  expect(project.read()).toBe("# Log\n```\n");
});
