import { headerOf } from "../../convention/render.ts";
import type { Situation } from "../../workflow/situation.ts";
import { print, printData } from "../output.ts";
import type { ProposeFlags } from "./flags.ts";
import type { Offers } from "./offers.ts";

function listing(messages: readonly string[]): string {
  return messages.map((message, position) => `${position + 1}. ${headerOf(message)}`).join("\n");
}

/** Prints the offers in the form that the flags ask for. */
export async function showOffers({ offers, result }: Offers, situation: Situation, flags: ProposeFlags): Promise<void> {
  const format = flags.format ?? "text";
  const [{ message, origin, modelParts }] = offers;
  if (format === "text" && !flags.explain) {
    const messages = offers.map((offer) => offer.message);
    print(flags.summary ? messages.map(headerOf).join("\n") : messages.length > 1 ? listing(messages) : message);
    return;
  }
  const { reportOf, writtenReport } = await import("./report.ts");
  if (!result || modelParts) {
    if (format === "text") print(`${message}\n\nThis message was ${origin}, and stands.`);
    else printData(writtenReport(message, origin, situation.facts, modelParts), format);
    return;
  }
  const report = reportOf(result, situation.facts);
  if (format === "text") print((await import("./explain.ts")).explanationOf(report));
  else printData(report, format);
}
