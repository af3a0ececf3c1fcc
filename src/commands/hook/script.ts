import { EXECUTABLE_SETTING } from "../../git/hooks.ts";
import { shellWord } from "../../text/quoting.ts";

export const HOOK_NAMES = ["prepare-commit-msg", "commit-msg", "pre-push"] as const;

export type HookName = (typeof HOOK_NAMES)[number];

/** Added to the hooks folder's name, it names the folder that holds the hooks which gitmit's took the place of. */
export const KEPT_SUFFIX = ".gitmit";

const SEAL = /^# Written by gitmit hook install \(([0-9a-f]+)\)\..*\n/m;

// A kept hook has its old name and depth, and links stand in for its old neighbours, so `$0` tells it the same.
const CHAIN = `earlier() {
  here=$(CDPATH= cd -P -- "\${0%/*}" && pwd) || return
  kept=$here${KEPT_SUFFIX}
  [ -d "$kept" ] || return 0
  for file in "$here"/* "$here"/.[!.]*; do
    name=\${file##*/}
    case $name in ${HOOK_NAMES.join(" | ")} | *.sample) continue ;; esac
    [ ! -e "$file" ] || [ -e "$kept/$name" ] || ln -s "../\${here##*/}/$name" "$kept/$name"
  done
  [ ! -x "$kept/$hook" ] || "$kept/$hook" "$@"
}`;

const RUN = '"$gitmit" hook run "$hook" -- "$@"';

const REQUIRE = `if [ -z "$gitmit" ]; then
  echo "$hook: cannot find gitmit. Put it on PATH or run gitmit hook install again; --no-verify skips this check." >&2
  exit 1
fi`;

const PROPOSE = `[ -z "$gitmit" ] || ${RUN} || :`;

const ALONE: Record<HookName, string[]> = {
  "prepare-commit-msg": [PROPOSE],
  "commit-msg": [REQUIRE, `exec ${RUN}`],
  "pre-push": [REQUIRE, `exec ${RUN}`],
};

// An earlier hook may add to the proposal, and what it adds to a message is linted.
const CHAINED: Record<HookName, string[]> = {
  "prepare-commit-msg": [CHAIN, PROPOSE, 'earlier "$@"'],
  "commit-msg": [CHAIN, 'earlier "$@" || exit', ...ALONE["commit-msg"]],
  // Lint comes first here: an earlier hook may take long, or upload files.
  "pre-push": [
    CHAIN,
    REQUIRE,
    "# The dot keeps the last line feed.\nrefs=$(cat; echo .)",
    `printf %s "\${refs%.}" | ${RUN} || exit`,
    `printf %s "\${refs%.}" | earlier "$@"`,
  ],
};

function checksum(text: string): string {
  return Bun.hash.crc32(text).toString(16);
}

/** Without an executable, the script holds nothing of this machine and can be committed. */
export function hookScript(name: HookName, executable: string | undefined, isChained: boolean): string {
  const path = executable === undefined ? `$(git config --get ${EXECUTABLE_SETTING}) || :` : shellWord(executable);
  const find = `hook=${name}\ngitmit=${path}\n[ -x "$gitmit" ] || gitmit=$(command -v gitmit) || gitmit=`;
  const [first, body] = ["#!/bin/sh\n", `${[find, ...(isChained ? CHAINED : ALONE)[name]].join("\n\n")}\n`];
  const seal = `# Written by gitmit hook install (${checksum(first + body)}). gitmit hook uninstall removes it, unless it is edited.`;
  return `${first}${seal}\n${body}`;
}

export function authorOf(script: string): "gitmit" | "edited" | "other" {
  const sealed = SEAL.exec(script)?.[1];
  if (sealed === undefined) return "other";
  return sealed === checksum(script.replace(SEAL, "")) ? "gitmit" : "edited";
}

/** Whether a script or a hook manager's config has gitmit do this hook's work. */
export function callsGitmit(text: string, name: HookName): boolean {
  const calls = [`gitmit hook run ${name}`, ...(name === "commit-msg" ? ["gitmit lint", "gitmit check"] : [])];
  const lines = text.replace(/["']/g, "").split("\n");
  return lines.some((line) => !line.trimStart().startsWith("#") && calls.some((call) => line.includes(call)));
}
