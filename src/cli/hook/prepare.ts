import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import { openRepository, type Repository } from "../../git/repository.ts";
import { printableLine } from "../../text/printable.ts";
import { fillEditorFile, readEditorFile } from "../../workflow/hooks/editor-file.ts";
import { readRejected } from "../../workflow/hooks/rejected.ts";
import { readSituation, type Situation } from "../../workflow/situation.ts";
import { openAssistant } from "../ai/assistant.ts";
import { notice } from "../output.ts";
import { findOffers, type Offers } from "../propose/offers.ts";
import { retryCommand } from "./retry.ts";

const OFFERS = 4;
const MOST_BREAKAGES = 5;

interface Proposed extends Partial<Offers> {
  repository: Repository;
  /** Why there is no proposal. */
  failure?: string;
}

/** Only the user's own config can ask for a model here. Even a fault in that config leaves the offline proposal. */
async function withModel(situation: Situation, offline: Offers): Promise<Offers> {
  const assistant = openAssistant({}, situation.settings);
  if (!assistant) return offline;
  const { modelOffer } = await import("../ai/propose.ts");
  const written = await modelOffer(assistant, situation, offline, {}).catch((error: Error) =>
    notice(`gitmit: ${error.message}`),
  );
  return written ? { ...offline, offers: [written, ...offline.offers] } : offline;
}

async function proposeFor(directory: string, reading: Promise<{ hasHeader: boolean }>): Promise<Proposed> {
  try {
    // For `git commit -a` and `git commit PATH`, GIT_INDEX_FILE names an index that holds just what is committed.
    const situation = await readSituation(directory, { kind: "staged" }, {});
    const { repository } = situation;
    const offline = findOffers(situation, {}, OFFERS);
    const isWritten = (await reading).hasHeader || readRejected(repository) !== undefined;
    return { repository, ...(isWritten ? offline : await withModel(situation, offline)) };
  } catch (error) {
    const repository = await openRepository(directory);
    if (error instanceof Failure && error.kind === "nothing-to-do") return { repository };
    const failure = `No proposal: ${(await import("../errors.ts")).describeError(error)}`;
    notice(`gitmit: ${failure}`);
    return { repository, failure };
  }
}

function listed(heading: string, items: readonly string[]): string[] {
  return items.length === 0 ? [] : [heading, ...items.map((item) => `  ${item}`)];
}

function notesOn({ offers, result, failure }: Proposed, message: string | undefined): string[] {
  const headers = new Set(offers?.map((offer) => headerOf(offer.message)));
  headers.delete(headerOf(message ?? ""));
  return [
    ...(failure?.split("\n") ?? []),
    ...listed("It falls short of the convention:", offers?.find((offer) => offer.message === message)?.problems ?? []),
    ...listed(message === undefined ? "gitmit proposes:" : "Alternatives:", [...headers]),
    ...listed("Possibly breaking:", result?.possiblyBreaking.slice(0, MOST_BREAKAGES) ?? []),
  ];
}

export async function prepareMessage(directory: string, path: string, isTemplate: boolean): Promise<void> {
  const reading = readEditorFile(directory, path);
  const [file, proposed] = await Promise.all([reading, proposeFor(directory, reading)]);
  const { repository, offers } = proposed;
  const rejected = readRejected(repository);
  if (file.hasHeader && !isTemplate) return;
  const message = file.hasHeader ? undefined : (rejected ?? offers?.[0].message);
  const origin = rejected
    ? "This message was rejected last time."
    : `Proposed by ${offers?.[0].modelParts ? "the model" : "gitmit"}.`;
  const notes = [
    ...(message === undefined ? [] : [`${origin} Delete it to cancel the commit.`]),
    ...listed("A rejected message is kept:", rejected && file.hasHeader ? [retryCommand(repository)] : []),
    ...notesOn(proposed, message),
  ];
  fillEditorFile(file, message, notes.map(printableLine));
}
