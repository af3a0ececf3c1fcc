import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { MockModel, type Reply, runBeside } from "../support/model.ts";
import { BINARY, Repo } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";

const ANSWER = "fix(ids): trim ids before lookup";

function staged(files = {}) {
  return new Repo({ "ids.ts": "export const id = (x) => x;\n", ...files }).stage({
    "ids.ts": "export const id = (x) => x.trim();\n",
  });
}

function configure(repo: Repo, ai: object) {
  writeFileSync(join(repo.home, ".gitmit.yaml"), JSON.stringify({ ai }));
  return repo;
}

test("secrets travel nowhere, and --show-prompt shows what is sent without sending", async () => {
  using model = new MockModel(ANSWER);
  const repo = staged({
    "app.ini": "password = canary-0002\n  port = 1\n",
    "config.json": '{\n"apiKey": "canary-0003"\n}\n',
  }).stage({
    ".env": "DB_PASS=canary-0001\n",
    "app.ini": "password = canary-0002\n  port = 2\n",
    "config.json": '{\n"apiKey": "canary-0004"\n}\n',
    "db.ts": 'export function connect() {\n  return open("canary-0001");\n}\n',
    "secrets.yaml": "# canary-0005\nurl: canary-0006\n",
  });
  const shown = await model.run(repo, ["propose", "--show-prompt", "--auto"]);
  expect([model.requests.length, repo.lastMessage()]).toEqual([0, "chore: start"]);
  const { stderr } = await model.run(repo, ["propose"]);
  const messages: { content: string }[] = JSON.parse(model.requests[0]?.text ?? "").messages;
  expect(`${messages.map(({ content }) => content).join("\n\n")}\n`).toBe(shown.stdout);
  expect(shown.stdout).toContain("+  port = 2");
  expect(shown.stdout).not.toContain("canary");
  expect(stderr).toContain("Withheld from the model: .env, secrets.yaml, 3 secret-looking values.");
});

test.each([
  [["--type", "perf"], "perf(ids): trim ids before lookup"],
  [["--scope", ""], "fix: trim ids before lookup"],
  [["--breaking"], "fix(ids)!: trim ids before lookup"],
  [["-m", "accept padded ids"], "fix(ids): accept padded ids"],
])("%j holds against the model", async (flags, header) => {
  using model = new MockModel(ANSWER);
  expect((await model.run(staged(), ["propose", ...flags])).stdout).toBe(`${header}\n`);
});

test("the branch's ticket holds, and the model's own tickets, trailers and breaking mark go", async () => {
  using model = new MockModel(
    "fix!: trim ids\n\nPadded ids were missed.\n\nCloses #9\nSigned-off-by: A <a@example.invalid>",
  );
  const repo = staged();
  repo.git("switch", "-qc", "fix/ENV-12-ids");
  expect((await model.run(repo, ["propose"])).stdout).toBe(
    "fix: trim ids\n\nPadded ids were missed.\n\nRefs: ENV-12\n",
  );
});

test.each(["Trimmed the ids", "banana: trim ids", `fix: ${"trim ids and ".repeat(12)}more`])(
  "%j fails lint, so the offline proposal stands",
  async (answer) => {
    using model = new MockModel(answer);
    const repo = staged();
    const { stdout, stderr } = await model.run(repo, ["propose"]);
    expect(stdout).toBe(repo.gitmit().stdout);
    expect(stderr).toContain("The offline text stands");
  },
);

test("a squash takes the model's header over its own list of commits", async () => {
  using model = new MockModel(`${ANSWER}\n\nOther words.`);
  const repo = staged().commit("fix: trim ids").commit("docs: explain ids", { "ids.md": "Ids\n" });
  const args = ["propose", "--range", "HEAD~2..HEAD"];
  expect((await model.run(repo, args)).stdout).toBe(repo.gitmit(args).stdout.replace(/^.*/, ANSWER));
  expect((await model.run(repo, [...args, "--show-prompt"])).stdout).toStartWith("You write");
  expect(model.requests.length).toBe(1);
});

test("data holds the model's message in parts", async () => {
  using model = new MockModel(ANSWER);
  const { stdout } = await model.run(staged(), ["propose", "--format", "json"]);
  expect(JSON.parse(stdout)).toMatchObject({ message: ANSWER, type: "fix", scope: "ids" });
});

test("commit takes the model's answers under the user's own", async () => {
  using model = new MockModel(ANSWER);
  const repo = staged();
  await model.run(repo, ["commit", "--yes", "--show-prompt"]);
  expect(repo.lastMessage()).toBe("chore: start");
  await model.run(repo, ["commit", "--yes", "--type", "perf"]);
  expect(repo.lastMessage()).toBe("perf(ids): trim ids before lookup");
});

test("commit's questions are prefilled by the model", async () => {
  using model = new MockModel(ANSWER);
  const terminal = new Terminal(staged(), [
    "commit",
    "--type",
    "fix",
    "--scope",
    "ids",
    "--no-breaking",
    ...model.flags,
  ]);
  await terminal.answer("trim ids before lookup", KEY.interrupt);
  expect(await terminal.exit()).toBe(130);
});

test("the menu switches to the model and back", async () => {
  using model = new MockModel(ANSWER);
  const repo = configure(staged(), { url: model.url });
  const terminal = await new Terminal(repo, []).waitFor("Ask the model");
  expect(model.requests).toEqual([]);
  await terminal.answer("Ask the model", KEY.up, KEY.up, KEY.enter);
  await terminal.answer("Back to the offline proposal", KEY.up, KEY.up, KEY.enter);
  await terminal.answer(/Back to the offline proposal.*Ask the model/s, KEY.up, KEY.up, KEY.enter);
  await terminal.answer(/written by the model.*written by the model/s, KEY.enter);
  expect([await terminal.exit(), repo.lastMessage(), model.requests.length]).toEqual([0, ANSWER, 1]);
});

test.each<[Reply, boolean]>([
  [ANSWER, true],
  [{ status: 500 }, false],
  [{ stall: "before" }, false],
])("the hook follows the user's config when the model answers %j", async (reply, isUsed) => {
  using model = new MockModel(reply);
  const repo = configure(staged(), { enabled: true, url: model.url, timeout: 1 });
  const offline = repo.gitmit(["--no-ai"]).stdout.trim();
  repo.gitmit(["hook", "install", "--yes"]);
  const { code } = await runBeside(repo, ["git", "commit"], {
    GIT_EDITOR: "touch",
    PATH: `${dirname(BINARY)}:${repo.env.PATH}`,
  });
  expect([code, repo.lastMessage(), model.requests.length]).toEqual([0, isUsed ? ANSWER : offline, 1]);
});

test.each([
  [".gitmit.yaml", {}, []],
  ["base.yaml", { ".gitmit.yaml": "extends: ./base.yaml" }, []],
  ["named.yaml", {}, ["--config", "named.yaml"]],
])("a repository's %s can neither turn the model on nor redirect it", async (path, more, flags) => {
  using theirs = new MockModel(ANSWER);
  using mine = new MockModel(ANSWER);
  const repo = configure(staged({ [path]: `ai: {enabled: true, url: "${theirs.url}"}`, ...more }), { url: mine.url });
  expect((await runBeside(repo, [BINARY, ...flags])).stderr).toContain("cannot choose an AI back end");
  expect([theirs.requests.length, mine.requests.length]).toEqual([0, 0]);
  await runBeside(repo, [BINARY, "--ai", ...flags], { OLLAMA_HOST: mine.url });
  expect([theirs.requests.length, mine.requests.length]).toEqual([0, 1]);
});

test("a model's flag without --ai is refused", () => {
  expect(staged().gitmit(["--model", "tiny"])).toMatchObject({ code: 64, stderr: "gitmit: --model goes with --ai.\n" });
});

test("a client library is loaded only when its back end is used", async () => {
  using model = new MockModel(ANSWER, "openai");
  const repo = staged();
  const spy = join(repo.home, "spy.ts");
  writeFileSync(spy, 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));');
  const loaded = async (flags: string[]) => {
    const main = join(import.meta.dir, "../../src/cli/main.ts");
    const { stderr } = await runBeside(repo, [process.execPath, "--preload", spy, main, ...flags]);
    return [...new Set(stderr.match(/(?<=node_modules\/)(?:ollama|openai|@anthropic-ai)\b|src\/ai\b/g))].sort();
  };
  expect(await loaded([])).toEqual([]);
  expect(await loaded(model.flags)).toEqual(["openai", "src/ai"]);
}, 20_000);
