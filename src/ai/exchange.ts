import type { Backend } from "./backend.ts";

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
