import type { Flags, FlagValues } from "../command.ts";

export const AI_FLAGS = {
  ai: { negatable: true, help: "Ask a language model" },
  model: { value: "NAME", help: "With --ai, use this model" },
  "ai-provider": {
    value: "NAME",
    choices: ["ollama", "openai", "anthropic"],
    help: "With --ai, use this API (default ollama)",
  },
  "ai-url": { value: "URL", help: "With --ai, use the server at this address" },
  "ai-timeout": { value: "SECONDS", help: "With --ai, wait this long for an answer (default 30)" },
  "show-prompt": { help: "Print what --ai would send, and send nothing" },
} as const satisfies Flags;

export type AiFlags = FlagValues<typeof AI_FLAGS>;
