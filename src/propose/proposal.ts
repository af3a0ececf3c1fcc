import type { Convention, Meaning } from "../convention/model.ts";
import { render } from "../convention/render.ts";

export interface Proposal {
  type: string;
  /** Empty for none. */
  scope: string;
  subject: string;
  body: string;
  breaking: boolean;
  /** How likely the type is right, from 0 to 1. */
  confidence: number;
}

export function messageOf(proposal: Proposal, convention: Convention): string {
  const values: Record<Meaning, string> = { ...proposal, breaking: proposal.breaking ? "!" : "" };
  return render(
    convention,
    new Map(convention.fields.map(({ name, meaning }) => [name, meaning ? values[meaning] : ""])),
  );
}
