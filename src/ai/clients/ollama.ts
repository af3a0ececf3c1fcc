import { Ollama } from "ollama/browser";
import { type Client, chatMessages } from "../backend.ts";

/** Ollama's default window is smaller than a full prompt, and it drops what does not fit without a word. */
const CONTEXT_TOKENS = 16_384;

export const complete: Client = async ({ url, model, temperature }, prompt, send) => {
  const reply = await new Ollama({ host: url, fetch: send as typeof fetch }).chat({
    model,
    messages: chatMessages(prompt),
    stream: false,
    format: prompt.wantsJson ? "json" : undefined,
    options: { temperature, num_ctx: CONTEXT_TOKENS },
  });
  return { text: reply.message.content, isCut: !reply.done || reply.done_reason === "length" };
};
