import { expect, test } from "bun:test";
import { MockModel, PROVIDERS, type Reply } from "../support/model.ts";
import { Repo } from "../support/repo.ts";

const GUIDELINES = "# Commits\n## Severity Levels\n| error | Accuracy |\n| info | Tone |\n## Tone\n- Be kind\n";
const repo = new Repo({ ".omni-dev/commit-guidelines.md": GUIDELINES });
for (const n of [1, 2, 3, 4]) repo.commit(`docs: describe step ${n}`, { "guide.md": `Step ${n}\n` });
repo.commit("wip", { "guide.md": "The last step\n", ".env": "DB_PASS=canary-0001\n" });

const checks = (...issues: object[][]) =>
  JSON.stringify({ checks: issues.map((found, at) => ({ commit: at + 1, issues: found })) });
const issuesOf = (stdout: string) => JSON.parse(stdout).commits.map(({ issues }: { issues: object[] }) => issues);
const LAST = ["lint", "--last", "--format", "json"];
const offline = issuesOf(repo.gitmit(LAST).stdout);

test.each([...PROVIDERS])("%s judges in batches of four, with the table's severities", async (provider) => {
  const first = checks(
    [{ guideline: 2, severity: "error", explanation: "Curt." }],
    [{ guideline: 1, severity: "info", explanation: "Untrue." }],
    [],
    [],
  );
  using model = new MockModel([`\`\`\`json\n${first}\n\`\`\``, checks([])], provider);
  const { code, stdout } = await model.run(repo, ["lint", "HEAD~5..HEAD", "--format", "json"]);
  expect([code, model.requests.length]).toEqual([1, 2]);
  expect(issuesOf(stdout)).toMatchObject([
    [{ rule: "ai-guideline", section: "Tone", severity: "info" }],
    [{ rule: "ai-accuracy", section: "Accuracy", severity: "error", explanation: "Untrue." }],
    [],
    [],
    offline[0],
  ]);
  expect(model.requests[0]?.text).toContain("2. Tone: Be kind");
  expect(model.requests[1]?.text).not.toContain("canary");
});

test("--batch-size sets the number of requests, and two failures are forgiven", async () => {
  using model = new MockModel([{ status: 500 }, "no", checks([], [])]);
  const { code } = await model.run(repo, ["lint", "HEAD~5..HEAD~1", "--batch-size", "2"]);
  expect([code, model.requests.length]).toEqual([0, 4]);
});

test.each<[Reply]>([
  [{ status: 500 }],
  ["All fine!"],
  [checks()],
  [checks([{ guideline: 9, explanation: "x" }])],
  [{ cut: "{" }],
])("%j three times exits 4, with the offline findings", async (reply) => {
  using model = new MockModel(reply);
  const { code, stdout } = await model.run(repo, LAST);
  expect([code, model.requests.length]).toEqual([4, 3]);
  expect(offline[0]).not.toEqual([]);
  expect(issuesOf(stdout)).toEqual(offline);
});

test("--show-prompt sends nothing", async () => {
  using model = new MockModel(checks([]));
  const { code, stdout } = await model.run(repo, ["lint", "--last", "--show-prompt"]);
  expect([code, model.requests.length]).toEqual([0, 0]);
  expect(stdout).toContain("+The last step");
});

test.each([
  ["ai-accuracy", "1. Tone: Be kind", "Accuracy: The type"],
  ["ai-guideline", "1. Accuracy: The type", "Be kind"],
])("--ignore-rule %s", (rule, asked, leftOut) => {
  const { stdout } = repo.gitmit(["lint", "--last", "--show-prompt", "--ignore-rule", rule]);
  expect([stdout.includes(asked), stdout.includes(leftOut)]).toEqual([true, false]);
});
