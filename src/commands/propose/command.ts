import { positiveInteger, usageFailure } from "../../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../../cli/command.ts";
import { AI_FLAGS, CONFIG_FLAGS, FORMAT_FLAG } from "../../cli/flags.ts";
import { type LanguageModel, modelFor } from "../../cli/model.ts";
import { canPrompt, notice, print, printsToTerminal, printWarnings } from "../../cli/output.ts";
import { describeProblem } from "../../convention/answers.ts";
import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import { type ChangeContext, readChangeContext } from "../../repository/context.ts";
import { printableLine } from "../../text/printable.ts";
import type { Suggestion, Suggestions } from "./suggestions.ts";

const PROPOSE_FLAGS = {
  summary: { help: "Print the header only" },
  suggestions: { short: "s", help: "Print ranked alternatives" },
  "max-suggestions": { value: "N", help: "How many alternatives at most (default 5)" },
  interactive: { short: "i", help: "Pick among the alternatives" },
  auto: { short: "y", aliases: ["yes"], help: "Commit with the proposal, without asking" },
  "dry-run": { help: "Never commit" },
  draft: { help: "Use the message kept from a commit that failed" },
  explain: { aliases: ["context", "debug"], help: "Show the reasons for the proposal" },
  format: FORMAT_FLAG,
  hint: { short: "m", value: "TEXT", help: "Use these words as the subject; gitmit supplies the rest" },
  type: { value: "TYPE", help: "Use this type" },
  scope: { value: "SCOPE", help: "Use this scope; an empty one means none" },
  body: { negatable: true, help: "Always, or never, list the changes in a body" },
  breaking: { help: "Mark the change as breaking" },
  all: { short: "a", help: "Include unstaged changes to tracked files" },
  staged: { help: "Read only the staged change (the default)" },
  range: { value: "A..B", help: "Print one message for a squash of these commits" },
  ...AI_FLAGS,
  ...CONFIG_FLAGS,
} as const satisfies Flags;

export type ProposeFlags = FlagValues<typeof PROPOSE_FLAGS>;

const DEFAULT_SUGGESTIONS = 5;
const MOST_BREAKAGES = 3;

function checkFlags(flags: ProposeFlags): void {
  if (flags.all && flags.staged) throw usageFailure("--all and --staged exclude each other.");
  if (flags.interactive && flags.auto) throw usageFailure("--interactive asks and --auto does not. Use one of them.");
  if (flags.interactive && !canPrompt())
    throw usageFailure("--interactive needs a terminal. Use --suggestions to list the alternatives.");
  if (flags.hint?.trim() === "") throw usageFailure("--hint is empty. Give the subject in your own words.");
  if (flags.hint !== undefined && flags.draft) throw usageFailure("--hint and --draft each give a message. Use one.");
  if (flags.scope !== undefined && (/[()]/.test(flags.scope) || printableLine(flags.scope) !== flags.scope)) {
    throw usageFailure("--scope takes one line without parentheses.");
  }
}

/** On a terminal gitmit asks, unless a flag says what to print or do. */
function shouldAsk(flags: ProposeFlags): boolean {
  if (flags.range !== undefined) return false;
  if (flags.interactive) return true;
  const decided = flags.auto || flags["dry-run"] || flags.summary || flags.suggestions || flags.explain || flags.format;
  return !decided && printsToTerminal() && canPrompt();
}

function warnOfBreakage({ result }: Suggestions, flags: ProposeFlags): void {
  const breakages = result?.possiblyBreaking ?? [];
  if (breakages.length === 0 || flags.breaking) return;
  const more = breakages.length > MOST_BREAKAGES ? `, and ${breakages.length - MOST_BREAKAGES} more` : "";
  notice(`Possibly breaking: ${breakages.slice(0, MOST_BREAKAGES).join(", ")}${more}. --breaking marks it.`);
}

/** A message that the convention rejects is shown with a notice, and never committed unseen. */
function reportProblems({ problems = [] }: Suggestion, commitsUnseen: boolean): void {
  if (problems.length === 0) return;
  const what = `${problems.map(describeProblem).join("; ")}.`;
  if (commitsUnseen)
    throw new Failure("refused", `Nothing was committed: ${what}`, { hints: ["Answer with gitmit commit."] });
  notice(`The message falls short of the convention: ${what} gitmit commit asks for what is missing.`);
}

async function askModel(
  model: LanguageModel | undefined,
  context: ChangeContext,
  offline: Suggestions,
  flags: ProposeFlags,
): Promise<Suggestion | undefined> {
  return model && (await import("./model.ts")).modelSuggestion(model, context, offline, flags);
}

async function ask(
  context: ChangeContext,
  suggestions: readonly Suggestion[],
  offline: Suggestions,
  flags: ProposeFlags,
): Promise<string> {
  const { pickSuggestion, reviewSuggestions } = await import("./prompts.ts");
  const start = flags.interactive && suggestions.length > 1 ? await pickSuggestion(suggestions) : 0;
  const { repository, settings } = context;
  // A back end in the user's config can be asked from the menu, even when it is not asked by default.
  const hasModel = offline.result && (flags.ai ?? settings.config.ai !== undefined);
  const model = hasModel ? modelFor({ ...flags, ai: true }, settings) : undefined;
  const accept = flags["dry-run"] ? "Accept and print" : "Accept and commit";
  return reviewSuggestions(
    repository,
    suggestions,
    start,
    accept,
    model && (() => askModel(model, context, offline, flags)),
  );
}

async function run({ directory, flags }: Invocation<typeof PROPOSE_FLAGS>): Promise<number> {
  checkFlags(flags);
  const most = positiveInteger("max-suggestions", flags["max-suggestions"]);
  const asks = shouldAsk(flags);
  const count = asks || flags.suggestions ? (most ?? DEFAULT_SUGGESTIONS) : 1;
  if (flags.range !== undefined) {
    const { showRange } = await import("./range.ts");
    reportProblems((await showRange(directory, flags.range, flags, count)).suggestions[0], false);
    return EXIT.done;
  }
  const [context, { draftSuggestion, findSuggestions, showSuggestions }] = await Promise.all([
    readChangeContext(directory, { kind: flags.all ? "all" : "staged" }, flags),
    import("./suggestions.ts"),
  ]);
  printWarnings(context.settings);
  const offline = findSuggestions(context, flags, count);
  const model = modelFor(flags, context.settings);
  const written = await askModel(model, context, offline, flags);
  if (model?.showsPrompt) {
    if (!offline.result) notice(`Nothing would be sent: the message ${offline.suggestions[0].origin} stands.`);
    return EXIT.done;
  }
  const others = asks || flags.suggestions ? offline.suggestions : [];
  const found: Suggestions = written
    ? { ...offline, suggestions: [written, ...others.slice(0, asks ? count : count - 1)] }
    : offline;
  const draft = flags.draft ? undefined : draftSuggestion(context);
  let [{ message }] = found.suggestions;

  reportProblems(found.suggestions[0], Boolean(flags.auto) && !flags["dry-run"]);
  if (!asks) await showSuggestions(found, context, flags);
  if (!flags.summary && !flags.explain && (flags.format ?? "text") === "text") warnOfBreakage(found, flags);
  if (asks) {
    message = await ask(
      context,
      draft
        ? [draft, ...found.suggestions.filter((suggestion) => suggestion.message !== draft.message)]
        : found.suggestions,
      offline,
      flags,
    );
    if (flags["dry-run"]) print(flags.summary ? headerOf(message) : message);
  } else if (draft && draft.message !== message) {
    notice(`A message is kept from last time: "${headerOf(draft.message)}". --draft uses it.`);
  }
  if ((asks || flags.auto) && !flags["dry-run"]) {
    const { commitKeepingDraft } = await import("../../drafts/commit.ts");
    await commitKeepingDraft(context.repository, directory, message, {
      all: flags.all,
    });
  }
  return EXIT.done;
}

export const command: Command<typeof PROPOSE_FLAGS> = {
  flags: PROPOSE_FLAGS,
  groups: {
    "What to read": ["staged", "all", "range", "draft"],
    "The message": ["hint", "type", "scope", "body", "breaking"],
    Output: ["summary", "suggestions", "max-suggestions", "explain", "format"],
    Committing: ["interactive", "auto", "dry-run"],
  },
  examples: [
    "gitmit",
    "gitmit propose --auto",
    'gitmit -m "stop retrying after a time-out"',
    "gitmit propose --summary --suggestions",
    "gitmit propose --explain",
    "gitmit propose --range main..HEAD",
  ],
  run,
};
