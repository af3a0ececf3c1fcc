import { fieldFor } from "../convention/fields.ts";
import type { Convention } from "../convention/model.ts";
import { BODY, BREAKAGE } from "../convention/standard-fields.ts";
import { Failure } from "../failure.ts";

/** What the user has decided already. */
export interface Overrides {
  type?: string;
  scope?: string;
  body?: boolean;
  breaking?: boolean;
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
