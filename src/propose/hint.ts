import { readLooseHeader } from "../convention/message/lenient.ts";

/** The user's own words. One that has a known type, as `Fix(api)!: text` does, settles those parts. */
export interface Hint {
  subject: string;
  body: string;
  type?: string;
  scope?: string;
  breaking?: boolean;
}

export function readHint(text: string): Hint {
  const [line = "", ...rest] = text.trim().split(/\r?\n/);
  const body = rest.join("\n").trim();
  const { type, scope, isBreaking, words } = readLooseHeader(line.trim());
  return type
    ? { subject: words, body, type, scope, breaking: isBreaking || undefined }
    : { subject: line.trim(), body };
}
