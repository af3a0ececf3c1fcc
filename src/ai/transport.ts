import { type Backend, PROVIDERS } from "./backend.ts";
import { ModelError, type Send } from "./exchange.ts";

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
export function senderFor(backend: Backend, signal: AbortSignal): Send {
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
