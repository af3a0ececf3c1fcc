import { lookupFunction } from "./lookup.ts";
import { type CommandOffer, commandWords, LIST_REFS, quote } from "./offers.ts";

export function zshScript(commands: CommandOffer[]): string {
  const described = commandWords(commands).map(([name, summary]) => quote(`${name}:${summary}`));
  return `#compdef gitmit git-mit
${lookupFunction(commands, ({ spellings, help }) => spellings.map((spelling) => quote(`${spelling}:${help}`)))}

_gitmit() {
  local offer
  local -a flags described before=("\${(@)words[2,CURRENT-1]}")
  if [[ $PREFIX == --*=* ]]; then
    before+=("\${PREFIX%%=*}")
    compset -P 1 '*='
  fi
  __gitmit_lookup "\${before[@]}"
  [[ $PREFIX == -* ]] && offer=:flags
  case $offer in
    :flags) _describe flag flags ;;
    :files) _files ;;
    :folders) _files -/ ;;
    :refs) compset -P '*..'; compadd -- HEAD \${(f)"$(${LIST_REFS})"} ;;
    :commands)
      described=(${described.join("\n        ")})
      _describe command described ;;
    *) compadd -- \${=offer} ;;
  esac
}

# zsh's completion of git calls this.
_git-mit() {
  _gitmit "$@"
}

if [[ $funcstack[1] == _gitmit ]]; then
  _gitmit "$@"
else
  compdef _gitmit gitmit git-mit
fi`;
}
