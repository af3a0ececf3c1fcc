import { lookupFunction } from "./lookup.ts";
import { type CommandOffer, commandWords, LIST_REFS } from "./offers.ts";

export function bashScript(commands: CommandOffer[]): string {
  const names = commandWords(commands).map(([name]) => name);
  return `# bash completion for gitmit and git mit
${lookupFunction(commands, (flag) => flag.spellings)}

# The argument is the place of the first word after gitmit.
__gitmit_complete() {
  local current=\${COMP_WORDS[COMP_CWORD]} count=$((COMP_CWORD - $1)) flags offer range= candidates=
  # bash splits --format=json into three words.
  [[ $current == = ]] && current=
  [[ \${COMP_WORDS[COMP_CWORD - 1]} == = ]] && count=$((count - 1))
  __gitmit_lookup "\${COMP_WORDS[@]:$1:count}"
  [[ $current == -* ]] && offer=\${flags[*]}
  COMPREPLY=()
  case $offer in
    :files) compopt -o filenames 2>/dev/null; candidates=$(compgen -f -- "$current") ;;
    :folders) compopt -o filenames 2>/dev/null; candidates=$(compgen -d -- "$current") ;;
    :commands) candidates=$(compgen -W '${names.join(" ")}' -- "$current") ;;
    :refs)
      [[ $current == *..* ]] && range=\${current%..*}..
      # Not through compgen, which would expand a branch's name.
      while read -r offer; do
        [[ $range$offer == "$current"* ]] && COMPREPLY+=("$range$(printf %q "$offer")")
      done < <(echo HEAD; ${LIST_REFS}) ;;
    *) candidates=$(compgen -W "$offer" -- "$current") ;;
  esac
  while IFS= read -r offer; do
    [[ -z $offer ]] || COMPREPLY+=("$offer")
  done <<< "$candidates"
}

_gitmit() {
  __gitmit_complete 1
}

# git's own completion calls this.
_git_mit() {
  local place=1
  while ((place < COMP_CWORD - 1)) && [[ \${COMP_WORDS[place]} != mit ]]; do place=$((place + 1)); done
  compopt +o nospace +o default +o bashdefault 2>/dev/null
  __gitmit_complete $((place + 1))
}

complete -F _gitmit gitmit git-mit`;
}
