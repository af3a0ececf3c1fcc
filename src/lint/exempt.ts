import type { Config } from "../config/config.ts";
import { FIXUP } from "../convention/message/lenient.ts";
import { headerOf } from "../convention/render.ts";
import { compilePattern } from "../text/pattern.ts";

export interface Commit {
  message: string;
  hash?: string;
  /** `Name <address>`. */
  author?: string;
}

/** The headers that git writes itself, and the two that GitHub gives its merges. */
const GENERATED: readonly (readonly [kind: string, header: RegExp])[] = [
  ["a merge", /^Merge (?:(?:remote-tracking )?branch(?:es)?|tags?|commits?) '[^']/],
  ["a merge", /^Merge (?:pull request #\d+ from \S|[\da-f]{40,64} into [\da-f]{40,64}$)/],
  ["a merge", /^Merge (?:[a-z+]+:\/\/|\.{0,2}\/|[\w.@-]+\.\w+:)\S+(?: into \S+)?$/],
  ["a merge", /^Squashed commit of the following:$/],
  ["a revert", /^(?:Revert|Reapply) ".+"(?: \(#\d+\))?$/],
  ["a fixup", FIXUP],
];

const COMMITLINT_ANY_LINE = /^Merge (?:pull request|branch |tag |.* into )/m;
const COMMITLINT_START =
  /^(?:[Rr]e(?:vert|apply) |(?:amend|fixup|squash)!|Merged (?:.*in(?:to)? |PR .*: )|Merge remote-tracking branch|Automatic merge|Auto-merged .* into )/;
const NUMBER = "(?:0|[1-9]\\d*)";
const STAGE = `(?:${NUMBER}|\\d*[A-Za-z-][\\dA-Za-z-]*)`;
const VERSION = `^v?${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-${STAGE}(?:\\.${STAGE})*)?(?:\\+[\\dA-Za-z-]+(?:\\.[\\dA-Za-z-]+)*)?$`;
const LONGEST_VERSION = 256;

/** `v1.2.3`, or `chore(release): 1.2.3 [skip ci]`. */
function isRelease(header: string): boolean {
  if (!/\d\.\d/.test(header)) return false;
  const bare = header
    .replace(/^chore(?:\([^)]+\))?:/, "")
    .replace(/\[(?:skip|ci)[-\s](?:skip|ci)\]/i, "")
    .replace(/\((?:skip|ci)[-\s](?:skip|ci)\)/i, "")
    .trim();
  return bare.length <= LONGEST_VERSION && new RegExp(VERSION).test(bare);
}

function commitlintExemption(message: string): string | undefined {
  const isIgnored =
    COMMITLINT_START.test(message) ||
    (message.includes("Merge ") && COMMITLINT_ANY_LINE.test(message)) ||
    isRelease(headerOf(message));
  return isIgnored ? "commitlint ignores merges, reverts, fixups and releases" : undefined;
}

function gitExemption(message: string): string | undefined {
  const header = headerOf(message.trimStart()).trimEnd();
  const kind = /^[MRSfsa]/.test(header) && GENERATED.find(([, pattern]) => pattern.test(header))?.[0];
  return kind ? `it is ${kind}` : undefined;
}

/** Why a message that git or another tool wrote is not checked. */
export function generatedReason({ lint = {} }: Config, message: string): string | undefined {
  if (lint.dialect === "commitlint" && message.trim() === "") return "it is empty";
  if (lint.defaultIgnores === false) return undefined;
  return lint.dialect === "commitlint" ? commitlintExemption(message) : gitExemption(message);
}

/** Why the config leaves a commit out. */
export function ignoredReason({ lint }: Config, { message, hash = "", author = "" }: Commit): string | undefined {
  const { messages = [], authors = [], commits = [] } = lint?.ignore ?? {};
  if (hash !== "" && commits.some((start) => start !== "" && hash.startsWith(start.toLowerCase()))) {
    return "lint.ignore.commits lists it";
  }
  // `dependabot[bot]` is meant as it is written.
  const isAuthor = (pattern: string): boolean => author.includes(pattern) || compilePattern(pattern).test(author);
  if (author !== "" && authors.some(isAuthor)) return "lint.ignore.authors matches its author";
  return messages.some((pattern) => compilePattern(pattern).test(message))
    ? "lint.ignore.messages matches it"
    : undefined;
}
