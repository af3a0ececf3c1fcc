import { expect, test } from "bun:test";
import { resolveBackend } from "../../src/ai/backend.ts";

test.each([
  [{}, {}, {}, { provider: "ollama", url: "http://127.0.0.1:11434", timeout: 30, proxy: false, key: undefined }],
  [{}, {}, { OLLAMA_HOST: "box" }, { url: "http://box:11434", proxy: true }],
  [{ provider: "openai" }, {}, { ANTHROPIC_API_KEY: "a" }, { url: "https://api.openai.com/v1", key: undefined }],
  [{ provider: "anthropic" }, {}, { ANTHROPIC_API_KEY: "a", CLAUDE_API_KEY: "c" }, { key: "a", proxy: true }],
  [{ provider: "anthropic" }, { provider: "openai", url: "http://box/v1" }, {}, { url: "https://api.anthropic.com" }],
  [{ url: "http://flag/" }, { url: "http://config" }, { OLLAMA_HOST: "box" }, { url: "http://flag" }],
] as const)("flags %j, config %j and variables %j resolve", (given, config, environment, resolved) => {
  expect(resolveBackend(given, config, environment)).toMatchObject(resolved);
});

test.each(["", "ftp://box", "http://me:canary@box", "http://box/?key=canary"])(
  "%j is refused and not repeated",
  (url) => {
    expect(() => resolveBackend({ url }, {}, {})).toThrow(/^(?!.*canary)The model's address/);
  },
);
