import type { Convention, Field, Meaning, Option } from "../convention/model.ts";
import { render } from "../convention/render.ts";

export interface Proposal {
  type: string;
  /** Empty for none. */
  scope: string;
  subject: string;
  body: string;
  breaking: boolean;
  /** `ENV-12` or `#12`. */
  ticket?: string;
  /** How likely the type is right, from 0 to 1. */
  confidence: number;
}

function optionFor({ type, scope }: Proposal, { options = [] }: Field): Option | undefined {
  const fitting = options.filter(({ means }) => means?.includes(type));
  return fitting.find((option) => option.scope === scope) ?? fitting.find((option) => option.scope === undefined);
}

export function messageOf(proposal: Proposal, convention: Convention): string {
  const { fields } = convention;
  const options = fields.map((field) => optionFor(proposal, field));
  const values: Record<Meaning, string> = {
    ...proposal,
    scope: options.some((option) => option?.scope !== undefined) ? "" : proposal.scope,
    breaking: proposal.breaking ? "!" : "",
    breakage: proposal.breaking ? proposal.subject : "",
    ticket: proposal.ticket ?? "",
  };
  const answers = fields.map(({ name, meaning }, position): [string, string] => [
    name,
    options[position]?.value ?? (meaning ? values[meaning] : ""),
  ]);
  return render(convention, new Map(answers));
}
