import { isCommitType } from "../convention/types.ts";

export type HeaderShape = "conventional" | "area" | "emoji" | "plain";

/** An earlier header, taken apart without knowing the project's convention. */
export interface PastHeader {
  shape: HeaderShape;
  /** The commit type that it stands for, or the project's own word for one that gitmit lacks; else empty. */
  type: string;
  /** The type or emoji as it was written. */
  mark: string;
  /** The scope or area as it was written; else empty. */
  scope: string;
  /** Without a pull request's number. */
  subject: string;
}

const CONVENTIONAL = /^([a-zA-Z]+)(?:\(([^()]*)\))?!?: +(.+)$/;
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["doc", "docs"],
  ["tests", "test"],
  ["feature", "feat"],
]);

export function parsePastHeader(header: string): PastHeader {
  const line = header.replace(/(?: \(#\d+\))+$/, "");
  const [, mark = "", scope, subject = line] = CONVENTIONAL.exec(line) ?? [];
  const type = SPELLINGS.get(mark.toLowerCase()) ?? mark.toLowerCase();
  if (isCommitType(type) || scope !== undefined)
    return { shape: "conventional", type, mark, scope: scope ?? "", subject };
  return { shape: "plain", type: "", mark: "", scope: "", subject: line };
}
