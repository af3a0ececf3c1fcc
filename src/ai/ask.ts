import { type Backend, type Client, ModelError, PROVIDERS, type Prompt, type Provider, type Send } from "./backend.ts";

const RETRIES = 2;

const CLIENTS: Record<Provider, () => Promise<{ complete: Client }>> = {
  ollama: () => import("./clients/ollama.ts"),
  openai: () => import("./clients/openai.ts"),
  anthropic: () => import("./clients/anthropic.ts"),
};

export interface Question<T> {
  prompt: Prompt;
  /** Throws a `ModelError` when the answer is of no use. */
  read(answer: string): T;
  /** Any failure is tried again, each time with a time-out of its own. Otherwise only a busy server is, within one. */
  insists?: boolean;
}

async function askOnce(backend: Backend, prompt: Prompt, milliseconds: number): Promise<string> {
  const [variable] = PROVIDERS[backend.provider].keyVariables;
  if (variable && !backend.key && !backend.isNamed) throw new ModelError(`needs a key. Set ${variable}`);
  const send = senderFor(backend, AbortSignal.timeout(Math.max(1, Math.round(milliseconds))));
  // The libraries wrap or replace what their `fetch` throws, so it is kept here.
  let failure: unknown;
  const watched: Send = (address, init) =>
    send(address, init).catch((error: unknown) => {
      failure = error;
      throw error;
    });
  const { complete } = await CLIENTS[backend.provider]();
  const reply = await complete(backend, prompt, watched).catch(() => undefined);
  if (failure) throw failure;
  if (typeof reply?.text !== "string") throw new ModelError("sent a reply that is not in its API's form");
  if (reply.isCut) throw new ModelError("stopped before the end of its answer");
  if (reply.text.trim() === "") throw new ModelError("sent an empty answer");
  return backend.key ? reply.text.replaceAll(backend.key, "[key]") : reply.text;
}

export async function ask<T>(backend: Backend, { prompt, read, insists }: Question<T>): Promise<T> {
  const allowed = backend.timeout * 1000;
  const started = performance.now();
  const timeLeft = (): number => allowed - (insists ? 0 : performance.now() - started);
  for (let retries = 0; ; retries++) {
    try {
      return read(await askOnce(backend, prompt, timeLeft()));
    } catch (error) {
      if (!(error instanceof ModelError) || retries === RETRIES) throw error;
      const wait = error.retryAfter ?? (insists ? 0 : Number.POSITIVE_INFINITY);
      if (wait >= timeLeft()) throw error;
      await Bun.sleep(wait);
    }
  }
}

const MOST_BYTES = 1 << 20;
const MOST_DETAIL = 200;
const BUSY = [429, 503, 529];
const DEFAULT_WAIT = 500;

async function bodyOf(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new ModelError("sent a reply of over 1 MB");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Retry-After holds seconds or a date. */
function waitOf(header: string | null): number {
  if (!header) return DEFAULT_WAIT;
  const wait = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? DEFAULT_WAIT : Math.max(0, wait);
}

/** Ollama's `error` is a text; the others' has a `message`. A server may quote the key that it refuses. */
function detailOf(body: string, { key }: Backend): string {
  try {
    const { error } = JSON.parse(body);
    const text: string = error.message ?? error;
    const safe = key ? text.replaceAll(key, "[key]") : text;
    return `: ${safe.replace(/\s+/g, " ").slice(0, MOST_DETAIL).replace(/\.$/, "")}`;
  } catch {
    return "";
  }
}

function adviceOn(status: number, { provider, model }: Backend): string {
  const [variable] = PROVIDERS[provider].keyVariables;
  if (status < 400) return ". A redirect is not followed, so give the final address";
  if (status === 401 && variable) return `. Check ${variable}`;
  if (status !== 404) return "";
  return provider === "ollama" ? `. Run ollama pull ${model}, or use --model` : ". Check --model and --ai-url";
}

function refusal({ status, headers }: Response, body: string, backend: Backend): ModelError {
  const wait = BUSY.includes(status) ? waitOf(headers.get("retry-after")) : undefined;
  return new ModelError(`answered ${status}${detailOf(body, backend)}${adviceOn(status, backend)}`, wait);
}

function unreachable(error: unknown, { provider, proxy, url }: Backend): ModelError {
  const { code } = error as { code?: unknown };
  const variable = `${url.slice(0, url.indexOf(":"))}_proxy`;
  const hasProxy =
    proxy && [variable, "all_proxy"].some((name) => process.env[name] || process.env[name.toUpperCase()]);
  const advice = [
    provider === "ollama" ? "Run ollama serve" : "Check the address",
    ...(hasProxy ? ["A proxy is set: see NO_PROXY and ai.proxy"] : []),
  ];
  return new ModelError(`cannot be reached${typeof code === "string" ? ` (${code})` : ""}. ${advice.join(". ")}`);
}

/** The one way out for all three libraries, so that time-out, proxy and errors are the same for each. */
function senderFor(backend: Backend, signal: AbortSignal): Send {
  return async (address, init) => {
    try {
      // A redirect would take the key and the diff to an address that the user never gave.
      const response = await fetch(address, {
        ...init,
        signal,
        redirect: "manual",
        ...(!backend.proxy && { proxy: false }),
      });
      const body = await bodyOf(response);
      if (!response.ok) throw refusal(response, body, backend);
      return new Response(body, { headers: { "content-type": "application/json" } });
    } catch (error) {
      if (error instanceof ModelError) throw error;
      if (!signal.aborted) throw unreachable(error, backend);
      throw new ModelError(`did not answer within ${backend.timeout} s. --ai-timeout allows longer`);
    }
  };
}
