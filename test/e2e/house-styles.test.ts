import { afterAll, describe, expect, test } from "bun:test";
import { type Files, Repo, removeTemporaryFolders } from "../support/repo.ts";

afterAll(removeTemporaryFolders);

const manifest = (version: string, dependencies: object = { yaml: "1.0.0" }) => ({
  "package.json": `${JSON.stringify({ name: "shop", version, dependencies }, null, 2)}\n`,
});

function headerFor(repo: Repo, change: Files, ...flags: string[]) {
  const { stdout } = repo.stage(change).gitmit(["--summary", ...flags]);
  repo.git("reset", "--quiet", "--hard");
  return stdout.trim();
}

describe("an emoji keeps its meaning", () => {
  const TYPO = { "README.md": "# Shop\n\nIt sells the goods.\n" };

  test.each([
    ["🔖", "✨", "🚑", "⬆️"],
    [":bookmark:", ":sparkles:", ":ambulance:", ":arrow_up:"],
  ])("where releases have %s", (release, feature, hotfix, upgrade) => {
    const repo = new Repo({ ...manifest("1.0.0"), "README.md": "# Shop\n\nIt sells teh goods.\n" });
    for (const n of [1, 2, 3]) {
      repo.commit(`${feature} Add f${n}`, { [`src/f${n}.ts`]: `export function f${n}() {}\n` });
      repo.commit(`${hotfix} Mend f${n}`, { [`src/f${n}.ts`]: `export function f${n}() {\n  return 1;\n}\n` });
      repo.commit(`${release} Release 1.${n}.0`, manifest(`1.${n}.0`));
    }
    expect(headerFor(repo, manifest("1.4.0"))).toStartWith(release);
    expect(headerFor(repo, manifest("1.3.0", { yaml: "2.0.0" }))).toStartWith(upgrade);
    expect(headerFor(repo, TYPO)).not.toStartWith(release);
    expect(headerFor(repo, TYPO, "--type", "chore")).toMatch(/^(🔧|:wrench:)/);
    expect(headerFor(repo, TYPO, "--type", "fix")).toMatch(/^(🐛|:bug:)/);
    expect(headerFor(repo, TYPO, "--type", release)).toStartWith(release);
  });

  test("in a configured list", () => {
    const type = { name: "type", required: true, options: ["✨", "🐛", "♻️", "🔖"] };
    const config = { format: "{type} {subject}", fields: [type, { name: "subject", required: true }] };
    const repo = new Repo({ ".gitmit.json": JSON.stringify(config), ...manifest("1.0.0") });
    expect(headerFor(repo, { ".gitignore": "dist\n" }, "--type", "chore")).not.toStartWith("🔖");
    expect(headerFor(repo, manifest("1.1.0"), "-m", "release 1.1.0")).toStartWith("🔖");
  });

  test("when a dependency goes", () => {
    const repo = new Repo({ ".gitmit.json": '{ "extends": "gitmoji" }', ...manifest("1.0.0") });
    expect(headerFor(repo, manifest("1.0.0", {}), "-m", "remove yaml")).not.toStartWith("⬆️");
  });
});

describe("headers keep to `area: text`", () => {
  const PATHS: Record<string, string> = {
    docs: "docs/a.md",
    test: "test/a.test.js",
    build: "Makefile",
    fix: "util.js",
  };
  const CODE = "export function listUsers() {}\n";

  function repoWith(areas: string[]) {
    const repo = new Repo();
    for (const [n, area] of [...areas, ...areas, ...areas, ...areas].entries()) {
      const code = { [PATHS[area] ?? `${area}/a.js`]: `const a = ${n};\n` };
      repo.commit(`${area}: handle case ${n}`, area === "deps" ? manifest("1.0.0", { yaml: `1.${n}.0` }) : code);
    }
    return repo;
  }

  test.each([[["net", "docs", "test", "build"]], [["net", "ui", "db", "fix"]], [["net", "ui", "deps"]]])(
    "among %j",
    (areas) => {
      const repo = repoWith(areas);
      expect(headerFor(repo, { "net/b.js": CODE })).toStartWith("net: ");
      expect(headerFor(repo, { "util.js": CODE })).toStartWith("util: ");
      expect(headerFor(repo, { "main.js": CODE })).toStartWith("main: ");
      expect(headerFor(repo, { "README.md": "# Shop\n" })).toStartWith("docs: ");
    },
  );

  test("for dependencies, unless the user wants no area", () => {
    const repo = repoWith(["net", "ui", "deps"]);
    const change = manifest("1.0.0", { yaml: "2.0.0" });
    expect(headerFor(repo, change)).toStartWith("deps: ");
    expect(headerFor(repo, change, "--scope", "")).not.toContain(": ");
  });

  test("in a squash", () => {
    const repo = repoWith(["net", "ui"]).commit("docs: explain paging", { "guide.md": "# Paging\n" });
    expect(repo.gitmit(["--range", "HEAD~..", "--summary"]).stdout).toBe("docs: explain paging\n");
    repo.commit("fix: close the socket", { "net/a.js": CODE });
    expect(repo.gitmit(["--range", "HEAD~..", "--summary"]).stdout).toBe("net: close the socket\n");
  });

  test("but not where types are the habit", () => {
    expect(headerFor(repoWith(["feat", "fix", "docs", "net"]), { "b.js": CODE })).toMatch(/^(feat|fix)\b/);
  });
});
