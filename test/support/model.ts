import { BINARY, type Repo } from "./repo.ts";

export const PROVIDERS = ["ollama", "openai", "anthropic"] as const;
type Provider = (typeof PROVIDERS)[number];

/** A text is a good answer. */
export type Reply =
  | string
  | { cut: string }
  | { status: number; error?: string; headers?: Record<string, string> }
  | { raw: string }
  | { stall: "before" | "midway" };

const PATHS = { ollama: "/api/chat", openai: "/v1/chat/completions", anthropic: "/v1/messages" };

function answerBody(provider: Provider, content: string, isCut: boolean) {
  const message = { role: "assistant", content };
  const reason = isCut ? "length" : "stop";
  return {
    ollama: { model: "mock", message, done: true, done_reason: reason },
    openai: { id: "chatcmpl-1", object: "chat.completion", choices: [{ index: 0, message, finish_reason: reason }] },
    anthropic: {
      id: "msg_1",
      type: "message",
      role: "assistant",
      content: content ? [{ type: "text", text: content }] : [],
      stop_reason: isCut ? "max_tokens" : "end_turn",
    },
  }[provider];
}

function responseTo(provider: Provider, reply: Reply): Response | Promise<Response> {
  if (typeof reply === "string") return Response.json(answerBody(provider, reply, false));
  if ("cut" in reply) return Response.json(answerBody(provider, reply.cut, true));
  if ("raw" in reply) return new Response(reply.raw, { headers: { "content-type": "application/json" } });
  if ("stall" in reply) {
    if (reply.stall === "before") return new Promise(() => {});
    return new Response(new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from("{")) }));
  }
  const { status, error: message = "it broke", headers } = reply;
  const body = provider === "ollama" ? { error: message } : { type: "error", error: { type: "api_error", message } };
  return Response.json(body, { status, headers });
}

/**
 * A model server on 127.0.0.1, at a port that the system assigns. It gives the replies in turn, then repeats the last.
 * Declare it with `using`, and start gitmit with `run` or a `Terminal`: `Repo.gitmit` would block the server.
 */
export class MockModel {
  readonly requests: { path: string; headers: Headers; text: string }[] = [];
  readonly url: string;
  /** `--ai` and the flags that lead to this server. */
  readonly flags: string[];
  private readonly server;

  constructor(replies: Reply | Reply[], provider: Provider = "ollama") {
    const queue = [replies].flat();
    this.server = Bun.serve({
      hostname: "127.0.0.1",
      port: 0,
      fetch: async (request) => {
        const path = new URL(request.url).pathname;
        this.requests.push({ path, headers: request.headers, text: await request.text() });
        const reply = queue[Math.min(this.requests.length, queue.length) - 1] ?? "";
        return responseTo(provider, path === PATHS[provider] ? reply : { status: 404 });
      },
    });
    this.url = `http://127.0.0.1:${this.server.port}${provider === "openai" ? "/v1" : ""}`;
    this.flags = ["--ai", "--ai-provider", provider, "--ai-url", this.url];
  }

  /** Runs gitmit with `--ai`, against this server. */
  run(repo: Repo, args: string[], env: Record<string, string> = {}) {
    return runBeside(repo, [BINARY, ...args, ...this.flags], env);
  }

  [Symbol.dispose]() {
    this.server.stop(true);
  }
}

/** As `Repo.run`, while this process goes on serving. */
export async function runBeside(repo: Repo, command: string[], env: Record<string, string> = {}) {
  const child = Bun.spawn(command, { cwd: repo.root, env: { ...repo.env, ...env }, stdin: "ignore", stderr: "pipe" });
  const [code, stdout, stderr] = await Promise.all([child.exited, child.stdout.text(), child.stderr.text()]);
  return { code, stdout, stderr };
}
