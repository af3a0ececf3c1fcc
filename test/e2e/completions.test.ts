import { describe, expect, test } from "bun:test";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BINARY, Repo } from "../support/repo.ts";

const GIT_BASH = "/usr/share/bash-completion/completions/git";

/** What is typed, and all that Tab offers there. */
const CASES: [string, string[]][] = [
  ["gitmit ch", ["changelog", "check"]],
  ["gitmit -C lint tw", ["twiddle"]],
  ["gitmit --su", ["--suggestions", "--summary"]],
  ["gitmit --vers", ["--version"]],
  ["gitmit c --no-sig", ["--no-sign", "--no-signoff"]],
  ["gitmit lint --format j", ["json", "junit"]],
  ["gitmit check -o s", ["sarif"]],
  ["gitmit lint --edit answ", ["answers.yaml"]],
  ["gitmit lint main..rel", ["release"]],
  ["gitmit pr --base rel", ["release"]],
  ["gitmit commit --answers answ", ["answers.yaml"]],
  ["gitmit commit --scope answ", []],
  ["gitmit cfg --global s", ["schema", "set", "show"]],
  ["gitmit config get sch", []],
  ["gitmit hook install pre", ["pre-push", "prepare-commit-msg"]],
  ["gitmit help rol", ["rollback"]],
  ["gitmit completions z", ["zsh"]],
  ["git mit rol", ["rollback"]],
  ["git mit lint --sh", ["--show-passing", "--show-prompt"]],
  ["git mit init --preset g", ["gitmoji"]],
];

/** Each prints a line of offers for each of its arguments. */
const DRIVERS = {
  bash: `eval "$(gitmit completions bash)"
    [[ -f ${GIT_BASH} ]] && source ${GIT_BASH} || __git_wrap__git_main() { _git_mit; }
    for COMP_LINE; do
      read -ra COMP_WORDS <<< "$COMP_LINE"
      COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)) COMP_POINT=\${#COMP_LINE} COMPREPLY=()
      if [[ $COMP_WORDS == git ]]; then __git_wrap__git_main; else _gitmit; fi
      echo "\${COMPREPLY[*]}"
    done`,
  // Completion runs only in the line editor, so this types into a second zsh, whose Tab inserts every match.
  zsh: `zmodload zsh/zpty
    zpty shell zsh -f -i
    zpty -w shell 'autoload compinit; compinit -u -D; eval "$(gitmit completions zsh)"; setopt no_beep
      zstyle ":completion:*" completer _all_matches _complete; zstyle ":completion:*" insert true
      tab() { local typed=$BUFFER; zle complete-word; [[ $BUFFER == $typed ]] && BUFFER=; print -r -- $BUFFER >> ~/offers; BUFFER="echo do\${:-}ne"; zle accept-line }
      zle -N tab; bindkey "^I" tab; echo rea\${:-}dy'
    zpty -r shell seen '*ready*'
    for line; do zpty -w -n shell "$line"$'\\t'; zpty -r shell seen '*done'$'\\r\\n''*'; done
    zpty -d shell
    for line; do read -rA offers; print -r -- \${offers[\${#\${=line}},-1]}; done < ~/offers`,
  fish: `gitmit completions fish | source
    for line in $argv
      echo (complete -C $line | string replace -r '\\t.*' '' | string match -e -- (string split ' ' -- $line)[-1])
    end`,
};

function offersOf(shell: string, driver: string) {
  const repo = new Repo({ "answers.yaml": "type: fix\n" });
  repo.git("branch", "release");
  for (const name of ["gitmit", "git-mit"]) symlinkSync(BINARY, join(repo.home, name));
  writeFileSync(join(repo.home, "driver"), driver);
  const env = { PATH: `${repo.home}:${process.env.PATH}`, TERM: "xterm" };
  const { stdout, stderr } = repo.run([shell, join(repo.home, "driver"), ...CASES.map(([line]) => line)], { env });
  expect(stderr).toBe("");
  const lines = stdout.split("\n").map((line) => line.replaceAll("main..", "").split(" ").filter(Boolean));
  return CASES.map(([line], index): [string, string[]] => [line, [...new Set(lines[index])].sort()]);
}

describe.each(Object.entries(DRIVERS))("%s", (shell, driver) => {
  test.skipIf(!Bun.which(shell))(
    "completes commands, flags, values and operands",
    () => {
      expect(offersOf(shell, driver)).toEqual(CASES);
    },
    60_000,
  );
});

test.each([
  [[], "Name a shell"],
  [["bsh"], "Did you mean bash?"],
])("completions %j is refused", (args, message) => {
  expect(new Repo().gitmit(["completions", ...args])).toMatchObject({
    code: 64,
    stderr: expect.stringContaining(message),
  });
});
