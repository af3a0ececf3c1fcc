import type { Facts } from "../analysis/facts.ts";
import type { Settings } from "../config/config.ts";
import { type Convention, fieldFor } from "../convention/model.ts";
import { BODY, BREAKAGE } from "../convention/presets.ts";
import { Failure } from "../failure.ts";
import type { PastCommit } from "../history/commits.ts";
import { readHint } from "./hint.ts";

export interface ProposalRequest {
  facts: Facts;
  /** Newest first. */
  history: readonly PastCommit[];
  /** The committing author's address, in lower case. */
  author?: string;
  branch?: string;
  /** The user's own words: a subject, perhaps with a type before it and a body below. */
  hint?: string;
  settings: Settings;
  overrides: Overrides;
  /** How many proposals are wanted at most. */
  count: number;
}

/** What the user has decided by flags. */
export interface Overrides {
  type?: string;
  scope?: string;
  body?: boolean;
  breaking?: boolean;
}

/** What the overrides and the hint settle between them. */
export interface Given {
  type?: string;
  scope?: string;
  subject?: string;
  /** Empty for none. */
  body: string;
  /** Whether the body is to list what changed. Left open, that depends on the size of the change. */
  listsChanges?: boolean;
  breaking?: boolean;
}

export const GIVEN_REASON = "you gave it";

export function givenIn({ hint: text, overrides }: ProposalRequest): Given {
  const hint = text === undefined ? undefined : readHint(text);
  return {
    type: overrides.type ?? hint?.type,
    scope: overrides.scope ?? hint?.scope,
    subject: hint?.subject,
    body: hint?.body ?? "",
    listsChanges: overrides.body,
    breaking: overrides.breaking ?? hint?.breaking,
  };
}

/** Nothing that the user gave may vanish: a body or a breakage gets a place, and a scope without one is refused. */
export function withPlacesFor({ scope, body, breaking }: Overrides, convention: Convention): Convention {
  if (scope && !fieldFor(convention, "scope")) {
    throw new Failure("cannot-start", `The convention has no place for a scope. Leave "${scope}" out.`);
  }
  let { fields, format, footers } = convention;
  if (body && !fieldFor(convention, "body")) {
    [fields, format] = [[...fields, { ...BODY, name: "+body" }], `${format}\n\n{+body}`];
  }
  if (breaking && !fieldFor(convention, "breaking") && !fieldFor(convention, "breakage")) {
    [fields, footers] = [
      [...fields, { ...BREAKAGE, name: "+breakage" }],
      ["+breakage", ...footers],
    ];
  }
  return fields === convention.fields ? convention : { ...convention, fields, format, footers };
}
