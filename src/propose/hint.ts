import { isCommitType } from "../convention/types.ts";

/** The user's own words. A hint that already starts with a type, as in `fix(api)!: text`, settles those parts. */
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
  const [, type = "", scope, mark, subject = ""] = /^([a-z]+)(?:\(([^()]*)\))?(!)?: +(\S.*)$/.exec(line.trim()) ?? [];
  return isCommitType(type)
    ? { subject, body, type, scope, breaking: mark ? true : undefined }
    : { subject: line.trim(), body };
}
