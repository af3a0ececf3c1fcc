import { afterAll, describe, expect, test } from "bun:test";
import { type Files, Repo, removeTemporaryFolders } from "../support/repo.ts";

afterAll(removeTemporaryFolders);

const VAGUE = ["wip", "asdf", "fix stuff", "update", ".", "sdkfjsd", "WIP: stuff", "fix: fix stuff."];
const COMMITLINT = { ".commitlintrc.json": '{ "extends": ["@commitlint/config-conventional"] }' };

/** Each commit adds one function. */
function topic(messages: string[], files: Files = {}) {
  const repo = new Repo({ "README.md": "# Shop\n", ...files });
  repo.git("switch", "--quiet", "--create", "topic");
  for (const [index, message] of messages.entries()) {
    repo.commit(message, { [`src/cart${index}.ts`]: `export function totalPrice${index}() {\n  return 1;\n}\n` });
  }
  return repo;
}

function suggestions(repo: Repo, args: string[] = [], stdin?: string): (string | undefined)[] {
  const { commits } = JSON.parse(repo.gitmit(["lint", "--format", "json", ...args], { stdin }).stdout);
  return commits.map(({ suggestion }: { suggestion?: { message: string } }) => suggestion?.message);
}

const proposalsFor = (messages: string[]) =>
  messages.map((_, index) =>
    expect.stringMatching(new RegExp(`^\\w+(\\(\\w+\\))?: .*(total ?price ?|cart ?)${index}`, "i")),
  );
const pullRequest = (repo: Repo) => JSON.parse(repo.gitmit(["pr", "--format", "json"]).stdout);
const lints = (repo: Repo, stdin: string) => repo.gitmit(["lint", "--stdin", "--strict"], { stdin }).code;

describe("lint", () => {
  test.each([
    ["no config", {}],
    ["commitlint's", COMMITLINT],
  ])("under %s suggests the proposal, which reword writes", (_, files) => {
    const repo = topic(VAGUE, files);
    const suggested = suggestions(repo);
    expect(suggested).toEqual(proposalsFor(VAGUE));
    expect(repo.gitmit(["reword", "--yes", "--strict"]).code).toBe(0);
    expect(repo.git("log", "--reverse", "--format=%s", "main..").split("\n")).toEqual(suggested as string[]);
  });

  test("suggests nothing without a diff", () => {
    const repo = topic(["wip"]).commit("asdf");
    for (const message of VAGUE) expect(suggestions(repo, ["--stdin"], message)).toEqual([undefined]);
    expect(suggestions(repo, ["--last"])).toEqual([undefined]);
    expect(suggestions(repo, ["--no-accuracy"])).toEqual([undefined, undefined]);
  });

  test("keeps what stands beside the empty words", () => {
    const [marked, ticketed, closing] = suggestions(topic(["fix(cart)!: asdf\n\nWhy.", "ABC-1 wip", "Fix #12"]));
    expect(marked).toMatch(/^fix\(cart\)!: .*totalPrice0.*\n\nWhy\.$/);
    expect(ticketed).toMatch(/ABC-1 .*totalPrice1/);
    expect(closing).toEndWith("fix #12");
  });

  test("reads the staged change for a message file", () => {
    const repo = topic([]).stage({ "src/cart.ts": "export function totalPrice() {}\n" });
    repo.write({ ".git/COMMIT_EDITMSG": "wip\n" });
    expect(suggestions(repo, ["--edit"])).toEqual([repo.gitmit(["--summary"]).stdout.trim()]);
  });
});

describe("pr and a squash", () => {
  test("leave out the commits that say nothing", () => {
    const sections = { ".gitmit.json": '{ "pullRequest": { "sections": ["summary", "type"] } }' };
    const repo = topic(["feat: add a price", "style: asdf", ...VAGUE, "fix: round the price"], sections);
    const list = "- feat: add a price\n- fix: round the price";
    expect(pullRequest(repo)).toMatchObject({
      title: "feat: add a price",
      body: `## Summary\n\n${list}\n\n## Type of change\n\nfeat, fix`,
    });
    expect(repo.gitmit(["--range", "main.."]).stdout).toBe(`feat: add a price\n\n${list}\n`);
  });

  test("take the header from the diff when no commit says anything", () => {
    const repo = topic(["asdf", "fix stuff"]);
    const { title, body } = pullRequest(repo);
    expect(`${title} ${body}`).not.toMatch(/asdf|stuff/);
    expect(lints(repo, title)).toBe(0);
    expect(repo.gitmit(["--range", "main..", "--summary"]).stdout).toBe(`${title}\n`);
  });

  test("do not name a feature after the one small commit that has words", () => {
    const repo = topic(["wip", "asdf"]).commit("docs: mention the licence", { "README.md": "# Shop\nMIT\n" });
    expect(pullRequest(repo).title).toStartWith("feat");
    expect(repo.gitmit(["--range", "main.."]).stdout).toContain("\n- docs: mention the licence");
  });

  test.each([
    ["Added a price.", {}],
    ["Add A Price", COMMITLINT],
    [`add ${"a very long name and ".repeat(6)}a price`, {}],
  ])("give %j a title that passes lint", (message, files) => {
    const repo = topic([message], files);
    expect(lints(repo, pullRequest(repo).title)).toBe(0);
  });
});

test("a proposal says when it is unspecific", () => {
  const report = (repo: Repo, ...args: string[]) => JSON.parse(repo.gitmit(["-s", "--format", "json", ...args]).stdout);
  const opaque = new Repo({ "data.bin": new Uint8Array([0, 1]) }).stage({ "data.bin": new Uint8Array([0, 2]) });
  const found = report(opaque);
  expect([found.unspecific, found.suggestions[0].unspecific]).toEqual([true, true]);
  expect(opaque.gitmit(["--format", "yaml"]).stdout).toContain("\nunspecific: true");
  expect(opaque.gitmit(["--explain"]).stdout).toContain("nothing specific");
  const hinted = report(opaque, "-m", "raise the level");
  expect([hinted.unspecific, hinted.suggestions[0].unspecific]).toEqual([false, false]);
  expect(opaque.gitmit(["--explain", "-m", "raise the level"]).stdout).not.toContain("nothing specific");
});
