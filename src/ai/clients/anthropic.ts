import Anthropic from "@anthropic-ai/sdk";
import type { Client } from "../backend.ts";

const MOST_TOKENS = 4096;
const CUT_SHORT = ["max_tokens", "model_context_window_exceeded", "refusal"];

export const complete: Client = async ({ url, key, model, temperature }, { system, user }, send) => {
  const client = new Anthropic({
    baseURL: url,
    // Without a key the library would look for other credentials. A null header is left out.
    apiKey: key ?? "none",
    defaultHeaders: key ? {} : { "X-Api-Key": null, Authorization: null },
    authToken: null,
    fetch: send,
    maxRetries: 0,
    logLevel: "off",
  });
  const reply = await client.messages.create({
    model,
    max_tokens: MOST_TOKENS,
    system,
    messages: [{ role: "user", content: user }],
    ...(temperature !== undefined && { temperature }),
  });
  const text = reply.content.map((block) => (block.type === "text" ? block.text : "")).join("");
  return { text, isCut: CUT_SHORT.includes(reply.stop_reason ?? "") };
};
