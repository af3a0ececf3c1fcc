import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import { printableLine } from "../../text/printable.ts";
import { readSituation, type Situation } from "../../workflow/situation.ts";
import { type Assistant, openAssistant } from "../ai/assistant.ts";
import { positiveInteger, usageFailure } from "../arguments.ts";
import type { Command, Invocation } from "../command.ts";
import { printWarnings } from "../config-flags.ts";
import { EXIT } from "../exit.ts";
import { canPrompt, notice, print, printsToTerminal } from "../output.ts";
import { PROPOSE_FLAGS, type ProposeFlags } from "../propose/flags.ts";
import type { Offer, Offers } from "../propose/offers.ts";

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

function warnOfBreakage({ result }: Offers, flags: ProposeFlags): void {
  const breakages = result?.possiblyBreaking ?? [];
  if (breakages.length === 0 || flags.breaking) return;
  const more = breakages.length > MOST_BREAKAGES ? `, and ${breakages.length - MOST_BREAKAGES} more` : "";
  notice(`Possibly breaking: ${breakages.slice(0, MOST_BREAKAGES).join(", ")}${more}. --breaking marks it.`);
}

/** A message that the convention rejects is shown with a notice, and never committed unseen. */
function reportProblems({ problems = [] }: Offer, commitsUnseen: boolean): void {
  if (problems.length === 0) return;
  const what = `${problems.join("; ")}.`;
  if (commitsUnseen) throw new Failure("refused", `Nothing was committed: ${what}\nAnswer with gitmit commit.`);
  notice(`The message falls short of the convention: ${what} gitmit commit asks for what is missing.`);
}

async function askModel(
  assistant: Assistant | undefined,
  situation: Situation,
  offline: Offers,
  flags: ProposeFlags,
): Promise<Offer | undefined> {
  return assistant && (await import("../ai/propose.ts")).modelOffer(assistant, situation, offline, flags);
}

async function ask(
  situation: Situation,
  offers: readonly Offer[],
  offline: Offers,
  flags: ProposeFlags,
): Promise<string> {
  const { pickOffer, reviewOffers } = await import("../propose/review.ts");
  const start = flags.interactive && offers.length > 1 ? await pickOffer(offers) : 0;
  const { repository, settings } = situation;
  // A back end in the user's config can be asked from the menu, even when it is not asked by default.
  const hasModel = offline.result && (flags.ai ?? settings.config.ai !== undefined);
  const assistant = hasModel ? openAssistant({ ...flags, ai: true }, settings) : undefined;
  const accept = flags["dry-run"] ? "Accept and print" : "Accept and commit";
  return reviewOffers(
    repository,
    offers,
    start,
    accept,
    assistant && (() => askModel(assistant, situation, offline, flags)),
  );
}

async function run({ directory, flags }: Invocation<typeof PROPOSE_FLAGS>): Promise<number> {
  checkFlags(flags);
  const most = positiveInteger("max-suggestions", flags["max-suggestions"]);
  const asks = shouldAsk(flags);
  const count = asks || flags.suggestions ? (most ?? DEFAULT_SUGGESTIONS) : 1;
  if (flags.range !== undefined) {
    const { showRange } = await import("../propose/range.ts");
    reportProblems((await showRange(directory, flags.range, flags, count)).offers[0], false);
    return EXIT.done;
  }
  const [situation, { draftOffer, findOffers }, { showOffers }] = await Promise.all([
    readSituation(directory, { kind: flags.all ? "all" : "staged" }, flags),
    import("../propose/offers.ts"),
    import("../propose/show.ts"),
  ]);
  printWarnings(situation.settings);
  const offline = findOffers(situation, flags, count);
  const assistant = openAssistant(flags, situation.settings);
  const written = await askModel(assistant, situation, offline, flags);
  if (assistant?.showsPrompt) {
    if (!offline.result) notice(`Nothing would be sent: the message ${offline.offers[0].origin} stands.`);
    return EXIT.done;
  }
  const others = asks || flags.suggestions ? offline.offers : [];
  const found: Offers = written
    ? { ...offline, offers: [written, ...others.slice(0, asks ? count : count - 1)] }
    : offline;
  const draft = flags.draft ? undefined : draftOffer(situation);
  let [{ message }] = found.offers;

  reportProblems(found.offers[0], Boolean(flags.auto) && !flags["dry-run"]);
  if (!asks) await showOffers(found, situation, flags);
  if (!flags.summary && !flags.explain && (flags.format ?? "text") === "text") warnOfBreakage(found, flags);
  if (asks) {
    message = await ask(
      situation,
      draft ? [draft, ...found.offers.filter((offer) => offer.message !== draft.message)] : found.offers,
      offline,
      flags,
    );
    if (flags["dry-run"]) print(flags.summary ? headerOf(message) : message);
  } else if (draft && draft.message !== message) {
    notice(`A message is kept from last time: "${headerOf(draft.message)}". --draft uses it.`);
  }
  if ((asks || flags.auto) && !flags["dry-run"]) {
    const { commitKeepingDraft } = await import("../../workflow/commit.ts");
    await commitKeepingDraft(situation.repository, directory, message, {
      all: flags.all,
    });
  }
  return EXIT.done;
}

export const command: Command<typeof PROPOSE_FLAGS> = {
  flags: PROPOSE_FLAGS,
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
