import type { SuggestRequest } from "../ai/suggest.ts";
import type { SummariseRequest } from "../ai/summarise.ts";
import type { Settings } from "../config/config.ts";
import { usageFailure } from "./arguments.ts";
import type { AiFlags } from "./flags.ts";
import type { ModelSession } from "./model-session.ts";

/** Each method shows its own spinner and notices, and resolves to undefined when the model fails. */
export interface LanguageModel {
  /** Under `--show-prompt` the methods print their prompt and resolve to undefined. The command should then stop. */
  showsPrompt: boolean;
  suggest(request: SuggestRequest): Promise<string | undefined>;
  summarise(request: SummariseRequest): Promise<string | undefined>;
}

const NEED_AI = ["model", "ai-provider", "ai-url", "ai-timeout"] as const;

export function wantsModel(flags: AiFlags, byDefault: boolean): boolean {
  if (flags.ai === false && flags["show-prompt"]) throw usageFailure("--no-ai and --show-prompt exclude each other.");
  const isWanted = flags.ai ?? flags["show-prompt"] ?? byDefault;
  const stray = isWanted || flags.ai === false ? undefined : NEED_AI.find((name) => flags[name] !== undefined);
  if (stray) throw usageFailure(`--${stray} goes with --ai.`);
  return isWanted;
}

/** Undefined unless a flag or the user's own config asks for a model. Nothing more is loaded until it is used. */
export function modelFor(flags: AiFlags, settings: Settings): LanguageModel | undefined {
  if (!wantsModel(flags, settings.config.ai?.enabled ?? false)) return undefined;
  let opening: Promise<ModelSession> | undefined;
  const open = (): Promise<ModelSession> => {
    opening ??= import("./model-session.ts").then(({ ModelSession }) => new ModelSession(flags, settings));
    return opening;
  };
  return {
    showsPrompt: flags["show-prompt"] ?? false,
    async suggest(request) {
      const { suggestionQuestion } = await import("../ai/suggest.ts");
      return (await open()).askOrFallBack((redactor) => suggestionQuestion(request, settings, redactor));
    },
    async summarise(request) {
      const { summaryQuestion } = await import("../ai/summarise.ts");
      return (await open()).askOrFallBack((redactor) => summaryQuestion(request, redactor));
    },
  };
}
