import { ask, type Question } from "../ai/ask.ts";
import { type Backend, ModelError, resolveBackend } from "../ai/backend.ts";
import { Redactor } from "../ai/redact.ts";
import type { Settings } from "../config/config.ts";
import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import { positiveInteger } from "./arguments.ts";
import type { AiFlags } from "./flags.ts";
import { notice, print } from "./output.ts";
import { startSpinner } from "./progress.ts";

type BuildQuestion<T> = (redactor: Redactor) => Question<T>;

const MOST_NAMED = 8;

function tellWithheld(account: readonly string[]): void {
  const more = account.length > MOST_NAMED ? `, and ${account.length - MOST_NAMED} more` : "";
  if (account.length > 0)
    notice(printableLine(`Withheld from the model: ${account.slice(0, MOST_NAMED).join(", ")}${more}.`));
}

/** Puts questions to the model, and tells the user what is going on. */
export class ModelSession {
  private readonly backend: Backend;

  constructor(
    private readonly flags: AiFlags,
    { config }: Settings,
  ) {
    const timeout = positiveInteger("ai-timeout", flags["ai-timeout"]);
    const given = { provider: flags["ai-provider"], model: flags.model, url: flags["ai-url"], timeout };
    this.backend = resolveBackend(given, config.ai ?? {}, process.env);
  }

  /** Undefined under `--show-prompt`. */
  async ask<T>(build: BuildQuestion<T>): Promise<T | undefined> {
    const { provider, model, url } = this.backend;
    const redactor = new Redactor();
    const question = build(redactor);
    const prompt = { ...question.prompt, user: redactor.everywhere(question.prompt.user) };
    tellWithheld(redactor.account());
    if (this.flags["show-prompt"]) {
      notice(printableLine(`Nothing is sent. This would go to ${model} (${provider}) at ${url}:`));
      print(`${prompt.system}\n\n${prompt.user}`);
      return undefined;
    }
    const stop = startSpinner(printableLine(`Asking ${model}`));
    try {
      return await ask(this.backend, { ...question, prompt });
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      throw new Failure("model-failed", printableLine(`${provider} at ${url} ${error.message}.`));
    } finally {
      stop();
    }
  }

  async askOrFallBack(build: BuildQuestion<string>): Promise<string | undefined> {
    try {
      return await this.ask(build);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      notice(`gitmit: warning: ${error.message}\nThe offline text stands.`);
      return undefined;
    }
  }
}
