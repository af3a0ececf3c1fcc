import { AI_FLAGS } from "./ai/flags.ts";
import { COMMON_FLAGS } from "./arguments.ts";
import { CONFIG_FLAGS } from "./config-flags.ts";

/** Flag names under a heading of help. */
type Groups = Readonly<Record<string, readonly string[]>>;

const ANSWERS = ["message", "type", "scope", "subject", "body", "breaking", "breaking-desc", "field"];
const COMMITTING = ["sign", "signoff", "no-verify", "lint", "no-ci", "allow-pushed"];
const SELECTION = ["since", "until", "period", "from", "to", "all", "branch", "path"];

/** For the commands whose list is long. A flag that no group names is listed after these. */
export const OWN_GROUPS: ReadonlyMap<string, Groups> = new Map<string, Groups>([
  [
    "propose",
    {
      "What to read": ["staged", "all", "range", "draft"],
      "The message": ["hint", "type", "scope", "body", "breaking"],
      Output: ["summary", "suggestions", "max-suggestions", "explain", "format"],
      Committing: ["interactive", "auto", "dry-run"],
    },
  ],
  [
    "commit",
    {
      Answers: [...ANSWERS, "answers", "draft", "no-prompt", "list-fields", "format"],
      Staging: ["all", "auto-add", "files"],
      Committing: ["dry-run", "amend", ...COMMITTING, "duet", "push"],
    },
  ],
  ["amend", { Answers: [...ANSWERS, "edit", "draft", "no-prompt"], Committing: ["dry-run", "staged", ...COMMITTING] }],
  [
    "lint",
    {
      "What to check": ["from", "to", "last", "edit", "stdin", "allow-empty"],
      Rules: ["strict", "accuracy", "no-fixups", "guidelines"],
      Exceptions: ["ignore-rule", "ignore-author", "ignore-message", "ignore-commit"],
      Output: ["format", "quiet", "verbose", "show-passing", "no-suggestions"],
      Repairs: ["fix", "dry-run"],
    },
  ],
  ["report", { "Which commits": SELECTION, Output: ["by", "top", "format"] }],
  [
    "history",
    {
      Matching: ["regex", "author", "type", "scope", "breaking", "field"],
      "Which commits": ["range", ...SELECTION],
      Output: ["limit", "format"],
    },
  ],
  [
    "changelog",
    {
      "Which commits": ["from", "to", "unreleased", "path", "permissive"],
      Releases: ["tag", "tag-prefix", "next-version", "prerelease"],
      Output: ["format", "markdown", "org", "prepend", "dry-run", "yes"],
    },
  ],
]);

export const SHARED_GROUPS: Groups = {
  "Using a model": [...Object.keys(AI_FLAGS), "batch-size"],
  General: Object.keys({ ...CONFIG_FLAGS, ...COMMON_FLAGS }),
};
