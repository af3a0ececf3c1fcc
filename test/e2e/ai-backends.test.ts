import { describe, expect, test } from "bun:test";
import { MockModel, PROVIDERS, type Reply, runBeside } from "../support/model.ts";
import { BINARY, Repo } from "../support/repo.ts";

const ANSWER = "fix: trim ids before lookup";
const repo = new Repo({ "ids.ts": "export const id = (x) => x;\n" }).stage({
  "ids.ts": "export const id = (x) => x.trim();\n",
});
const offline = repo.gitmit(["propose"]).stdout;
const KEYS = { OPENAI_API_KEY: "canary-openai", CLAUDE_API_KEY: "canary-claude", OLLAMA_API_KEY: "canary-ollama" };

describe.each([...PROVIDERS])("%s", (provider) => {
  test("an answer is printed, and only this provider's key is sent", async () => {
    using model = new MockModel(`<think>hmm</think>\n${ANSWER}`, provider);
    expect(await model.run(repo, ["propose", "--model", "tiny"], KEYS)).toEqual({
      code: 0,
      stdout: `${ANSWER}\n`,
      stderr: "",
    });
    const [request] = model.requests;
    expect(JSON.parse(request?.text ?? "").model).toBe("tiny");
    expect(request?.text).toContain("+export const id = (x) => x.trim();");
    const sent = [...(request?.headers ?? [])].map((pair) => pair.join(": ")).filter((line) => line.includes("canary"));
    expect(sent).toEqual(
      {
        ollama: [],
        openai: ["authorization: Bearer canary-openai"],
        anthropic: ["authorization: Bearer canary-claude"],
      }[provider],
    );
  });

  test.each<[Reply, string]>([
    [{ status: 500 }, "answered 500: it broke"],
    [{ status: 404 }, provider === "ollama" ? "Run ollama pull" : "Check --model"],
    [{ status: 429, headers: { "retry-after": "600" } }, "answered 429"],
    [{ stall: provider === "openai" ? "midway" : "before" }, "did not answer within 1 s"],
    ["", "empty answer"],
    [{ cut: "fix: trim i" }, "stopped before the end"],
    [{ raw: '{"message": {"con' }, "not in its API's form"],
    [{ raw: "{}" }, "not in its API's form"],
  ])("%j falls back", async (reply, said) => {
    using model = new MockModel(reply, provider);
    const { code, stdout, stderr } = await model.run(repo, ["propose", "--ai-timeout", "1"]);
    expect([code, stdout, model.requests.length]).toEqual([0, offline, 1]);
    expect(stderr).toContain(`${provider} at ${model.url} `);
    expect(stderr).toContain(said);
  });

  test("429 is tried again after Retry-After, with no key for a keyless server", async () => {
    using model = new MockModel([{ status: 429, headers: { "retry-after": "0" } }, ANSWER], provider);
    expect((await model.run(repo, ["propose"])).stdout).toBe(`${ANSWER}\n`);
    expect(model.requests.map(({ headers }) => headers.get("authorization") ?? headers.get("x-api-key"))).toEqual([
      null,
      null,
    ]);
  });

  test("localhost reaches a server on 127.0.0.1", async () => {
    using model = new MockModel(ANSWER, provider);
    const flags = model.flags.map((flag) => flag.replace("127.0.0.1", "localhost"));
    expect((await runBeside(repo, [BINARY, ...flags])).stdout).toBe(`${ANSWER}\n`);
  });
});

test("a key that the server quotes is not printed", async () => {
  using model = new MockModel({ status: 401, error: "Incorrect key canary-openai" }, "openai");
  const { stderr } = await model.run(repo, ["propose"], KEYS);
  expect(stderr).toContain("Incorrect key [key]. Check OPENAI_API_KEY");
});

test("a redirect is not followed", async () => {
  using other = new MockModel(ANSWER, "anthropic");
  using model = new MockModel({ status: 307, headers: { location: `${other.url}/v1/messages` } }, "anthropic");
  expect((await model.run(repo, ["propose"], KEYS)).stderr).toContain("redirect is not followed");
  expect(other.requests).toEqual([]);
});

test("a server that hangs up is named, with ollama serve", async () => {
  using server = Bun.listen({ hostname: "127.0.0.1", port: 0, socket: { data: (socket) => void socket.end() } });
  const url = `http://127.0.0.1:${server.port}`;
  const { stdout, stderr } = await runBeside(repo, [BINARY, "--ai", "--ai-url", url]);
  expect(stdout).toBe(offline);
  expect(stderr).toMatch(new RegExp(`${url} cannot be reached.*Run ollama serve`));
});

test.each([
  ["the proxy is used", {}, "{}", [1, 0]],
  ["NO_PROXY passes it by", { NO_PROXY: "127.0.0.1" }, "{}", [0, 1]],
  ["the config turns it off", {}, "ai: {proxy: false}", [0, 1]],
])("%s", async (_, env, config, counts) => {
  using proxy = new MockModel(ANSWER);
  using model = new MockModel(ANSWER);
  await Bun.write(`${repo.home}/proxy.yaml`, config);
  await model.run(repo, ["propose", "--config", `${repo.home}/proxy.yaml`], { HTTP_PROXY: proxy.url, ...env });
  expect([proxy.requests.length, model.requests.length]).toEqual(counts);
});
