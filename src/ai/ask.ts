import { type Backend, PROVIDERS, type Provider } from "./backend.ts";
import { type Client, ModelError, type Prompt, type Send } from "./exchange.ts";
import { senderFor } from "./transport.ts";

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
