import type { AiConfig } from "../config/config.ts";
import { Failure } from "../failure.ts";

export type Provider = NonNullable<AiConfig["provider"]>;

/** Where a prompt goes, and how. */
export interface Backend {
  provider: Provider;
  model: string;
  /** Without a final slash. */
  url: string;
  /** The user named the address; otherwise it is the provider's own. */
  isNamed: boolean;
  key: string | undefined;
  temperature: number | undefined;
  /** In seconds. */
  timeout: number;
  proxy: boolean;
}

type Environment = Readonly<Record<string, string | undefined>>;

const DEFAULT_TIMEOUT = 30;
const OLLAMA_PORT = 11434;

export const PROVIDERS: Record<Provider, { model: string; url: string; urlVariable: string; keyVariables: string[] }> =
  {
    ollama: {
      model: "qwen2.5-coder:7b",
      url: `http://127.0.0.1:${OLLAMA_PORT}`,
      urlVariable: "OLLAMA_HOST",
      keyVariables: [],
    },
    openai: {
      model: "gpt-4.1-mini",
      url: "https://api.openai.com/v1",
      urlVariable: "OPENAI_BASE_URL",
      keyVariables: ["OPENAI_API_KEY"],
    },
    anthropic: {
      model: "claude-haiku-4-5",
      url: "https://api.anthropic.com",
      urlVariable: "ANTHROPIC_BASE_URL",
      keyVariables: ["ANTHROPIC_API_KEY", "CLAUDE_API_KEY"],
    },
  };

function checkedUrl(text: string, provider: Provider): string {
  // Ollama's own tools take a bare `host` or `host:port`.
  const isBare = provider === "ollama" && !text.includes("/");
  const url = URL.parse(isBare ? `http://${text}${/:\d+$/.test(text) ? "" : `:${OLLAMA_PORT}`}` : text);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search) {
    const where = `--ai-url, ai.url and ${PROVIDERS[provider].urlVariable}`;
    throw new Failure(
      "cannot-start",
      `The model's address must be http:// or https://, with no password or query. Check ${where}.`,
    );
  }
  return url.origin + url.pathname.replace(/\/$/, "");
}

/** `given` is what the flags say. */
export function resolveBackend(given: AiConfig, config: AiConfig, environment: Environment): Backend {
  const provider = given.provider ?? config.provider ?? "ollama";
  const known = PROVIDERS[provider];
  // An address that was configured for one provider must not receive another's key.
  const own = provider === (config.provider ?? "ollama") ? config : {};
  const named = given.url ?? (own.url || environment[known.urlVariable] || undefined);
  return {
    provider,
    model: given.model || own.model || known.model,
    url: checkedUrl(named ?? known.url, provider),
    isNamed: named !== undefined,
    key: known.keyVariables.map((name) => environment[name]?.trim()).find(Boolean),
    temperature: own.temperature,
    timeout: given.timeout ?? config.timeout ?? DEFAULT_TIMEOUT,
    // No proxy can reach the Ollama on this machine.
    proxy: config.proxy ?? (provider !== "ollama" || named !== undefined),
  };
}

export interface Prompt {
  system: string;
  user: string;
  /** The answer is to be one JSON object. */
  wantsJson?: boolean;
}

interface Reply {
  text: string;
  /** The model was stopped before it had finished. */
  isCut: boolean;
}

export type Send = (address: string | URL | Request, init?: RequestInit) => Promise<Response>;

/** One request through a provider's own library. A reply of the wrong shape may make it throw anything. */
export type Client = (backend: Backend, prompt: Prompt, send: Send) => Promise<Reply>;

/** Why there is no answer to use. Its message is a clause that follows the back end's name. */
export class ModelError extends Error {
  constructor(
    message: string,
    /** Milliseconds, when the server asks to be tried again. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}

export function chatMessages({ system, user }: Prompt): { role: "system" | "user"; content: string }[] {
  return [
    { role: "system", content: system },
    { role: "user", content: user },
  ];
}
