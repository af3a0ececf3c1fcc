import { isCommitType } from "../../src/convention/types.ts";

/** A header as the benchmark reads it: by fixed rules, so that gitmit's own parser cannot flatter it. */
export interface Reading {
  shape: "conventional" | "area" | "emoji" | "plain";
  type: string;
  scope: string;
  subject: string;
}

const SPELLINGS = new Map([
  ["doc", "docs"],
  ["tests", "test"],
  ["feature", "feat"],
]);

export function isStandardType(type: string): boolean {
  return isCommitType(type) && type !== "security";
}

export function readHeader(header: string): Reading {
  const line = header.trim().replace(/(?:\s*\(#\d+\))+$/, "");
  const [, word = "", scope, typed] = /^([a-z]+)(?:\(([^()]*)\))?!?: +(.+)$/i.exec(line) ?? [];
  const type = SPELLINGS.get(word.toLowerCase()) ?? word.toLowerCase();
  if (typed && (scope !== undefined || isStandardType(type))) {
    return { shape: "conventional", type, scope: scope?.toLowerCase() ?? "", subject: typed };
  }
  const [, illustrated] = /^(?::\w+:|[^\p{L}\p{N}\p{ASCII}\s]+)\s*(.+)$/u.exec(line) ?? [];
  if (illustrated) return { shape: "emoji", type: "", scope: "", subject: illustrated };
  const [, area, subject] = /^([\p{L}\w./{},* -]{1,60}): +(.+)$/u.exec(line) ?? [];
  if (area && subject) return { shape: "area", type: "", scope: area.toLowerCase(), subject };
  return { shape: "plain", type: "", scope: "", subject: line };
}

const EMPTY_VERBS = "update correct change extend modify adjust edit improve tweak fix refactor rework revise".split(
  " ",
);
const KINDS_OF_FILE = / (?:tests|docs|documentation|translations?|types|section)(?= in |$)/i;

/** Only a verb that fits any change, and names: "update a.ts and b.ts". */
export function isVague(subject: string): boolean {
  const [verb = "", ...rest] = subject.replace(/"[^"]*"/g, "name").split(" ");
  const names = rest
    .join(" ")
    .replace(KINDS_OF_FILE, "")
    .split(/, | (?:and|in|of) /);
  return EMPTY_VERBS.includes(verb.toLowerCase()) && names.every((name) => /^[^\s,]+$/.test(name));
}
