import { decimal, described, flag, line, oneOf, section, whole } from "./values.ts";

export const MODEL_KEYS = { model: line, url: line, temperature: decimal };

export const AI_KEYS = {
  ai: described(
    "A model back end. Read only from the user's own files.",
    section({
      enabled: flag,
      provider: oneOf(["ollama", "openai", "anthropic"]),
      ...MODEL_KEYS,
      timeout: whole(1, 3600),
      proxy: flag,
    }),
  ),
};
