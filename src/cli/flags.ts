import type { Flag, Flags, FlagValues } from "./command.ts";

export const FORMAT_FLAG = {
  value: "FORMAT",
  choices: ["text", "json", "yaml"],
  help: "Print text, or the same as data",
} as const satisfies Flag;

export const CONFIG_FLAGS = {
  config: { value: "FILE", help: "Put this config file above all others" },
  "context-dir": { value: "DIR", help: "Put the config in this folder above the project's" },
} as const satisfies Flags;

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

export const PUSHED_FLAG = {
  "allow-pushed": { help: "Rewrite commits even if they are already pushed" },
} as const satisfies Flags;
