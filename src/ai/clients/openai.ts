import OpenAI from "openai";
import { type Client, chatMessages } from "../backend.ts";

export const complete: Client = async ({ url, key, model, temperature }, prompt, send) => {
  const client = new OpenAI({
    baseURL: url,
    // The library insists on a key, which a local server does not need. A null header is left out.
    apiKey: key ?? "none",
    defaultHeaders: key ? {} : { Authorization: null },
    adminAPIKey: null,
    fetch: send,
    maxRetries: 0,
    logLevel: "off",
  });
  const { choices } = await client.chat.completions.create({ model, temperature, messages: chatMessages(prompt) });
  const [choice] = choices;
  const reason = choice?.finish_reason;
  return { text: choice?.message.content ?? "", isCut: reason === "length" || reason === "content_filter" };
};
