import { ask, type Question } from "../../ai/ask.ts";
import { type Backend, resolveBackend } from "../../ai/backend.ts";
import { ModelError } from "../../ai/exchange.ts";
import { Withholder } from "../../ai/withhold.ts";
import type { Settings } from "../../config/settings.ts";
import { Failure } from "../../failure.ts";
import { printableLine } from "../../text/printable.ts";
import { positiveInteger } from "../arguments.ts";
import { notice, print } from "../output.ts";
import { startSpinner } from "../progress.ts";
import type { AiFlags } from "./flags.ts";

type Pose<T> = (withholder: Withholder) => Question<T>;

const MOST_NAMED = 8;

function tellWithheld(account: readonly string[]): void {
  const more = account.length > MOST_NAMED ? `, and ${account.length - MOST_NAMED} more` : "";
  if (account.length > 0)
    notice(printableLine(`Withheld from the model: ${account.slice(0, MOST_NAMED).join(", ")}${more}.`));
}

/** Puts questions to the model, and tells the user what is going on. */
export class Consultation {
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
  async ask<T>(pose: Pose<T>): Promise<T | undefined> {
    const { provider, model, url } = this.backend;
    const withholder = new Withholder();
    const question = pose(withholder);
    const prompt = { ...question.prompt, user: withholder.everywhere(question.prompt.user) };
    tellWithheld(withholder.account());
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

  async askOrFallBack(pose: Pose<string>): Promise<string | undefined> {
    try {
      return await this.ask(pose);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      notice(`gitmit: warning: ${error.message}\nThe offline text stands.`);
      return undefined;
    }
  }
}
