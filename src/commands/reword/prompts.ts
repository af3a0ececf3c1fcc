import { notice } from "../../cli/output.ts";
import { editText } from "../../drafts/editor.ts";
import { forgetMessage, keepMessage } from "../../drafts/rewordings.ts";
import { Failure } from "../../failure.ts";
import type { Repository } from "../../git/repository.ts";
import { choose } from "../../prompt/choose.ts";
import { comparison } from "./output.ts";
import type { Plan, Rewording } from "./plan.ts";

const CHOICES = [
  { value: "accept", label: "Accept" },
  { value: "edit", label: "Edit" },
  { value: "skip", label: "Skip" },
  { value: "all", label: "Accept this and all the rest" },
  { value: "quit", label: "Quit" },
] as const;

async function edited(repository: Repository, rewording: Rewording): Promise<Rewording> {
  const message = await editText(repository, rewording.message);
  if (message === "") {
    notice("The edited message is empty, so the one before it stands.");
    return rewording;
  }
  keepMessage(repository, rewording.hash, message);
  return { ...rewording, message, kept: false, note: undefined };
}

/** Asks about each rewording. What is accepted or edited is kept on disk at once. */
export async function review(repository: Repository, plan: Plan): Promise<Rewording[]> {
  const accepted: Rewording[] = [];
  let action: (typeof CHOICES)[number]["value"] | undefined;
  for (let [index, rewording] of plan.rewordings.entries()) {
    do {
      notice(`\n${comparison(rewording, plan)}\n`);
      if (action !== "all") action = await choose(`Commit ${index + 1} of ${plan.rewordings.length}`, CHOICES);
      if (action === "edit") rewording = await edited(repository, rewording);
    } while (action === "edit");
    if (action === "quit") throw new Failure("cancelled", "Nothing was reworded.");
    if (action === "skip" || rewording.message === rewording.old) {
      forgetMessage(repository, rewording.hash);
    } else {
      keepMessage(repository, rewording.hash, rewording.message);
      accepted.push(rewording);
    }
  }
  return accepted;
}
