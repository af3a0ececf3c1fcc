import { type CommandOffer, commandWords, type FlagOffer, type Offer, quote } from "./offers.ts";

function offerText(offer: Offer): string {
  return quote(typeof offer === "string" ? `:${offer}` : offer.join(" "));
}

function commandCase(
  { names, flags, actions, operands }: CommandOffer,
  flagItems: (flag: FlagOffer) => string[],
): string {
  const values = flags.flatMap(({ spellings, value }) =>
    value ? `        ${spellings.join("|")}) value=${offerText(value)} ;;` : [],
  );
  return [
    `    ${names.map(quote).join("|")})`,
    `      flags=(${flags.flatMap(flagItems).join(" ")})`,
    `      actions=${offerText(actions)} operands=${offerText(operands)}`,
    "      case $previous in",
    ...values,
    "      esac ;;",
  ].join("\n");
}

/**
 * The function that bash and zsh share. Its arguments are the words before the cursor, from after `gitmit`. It sets
 * `flags`, and `offer`: some words, or `:files`, `:folders`, `:refs` or `:commands`.
 */
export function lookupFunction(commands: CommandOffer[], flagItems: (flag: FlagOffer) => string[]): string {
  const names = commandWords(commands).map(([name]) => name);
  return `__gitmit_lookup() {
  local word command= previous= later=' ' actions= operands= value=:none
  for word in "$@"; do
    if [[ -n $command ]]; then
      later="$later$word "
    elif [[ $previous != -* || $previous == *=* || $previous == -h || $previous == --help ]]; then
      case $word in ${names.join("|")}) command=$word ;; esac
    fi
    previous=$word
  done
  case $command in
${commands.map((command) => commandCase(command, flagItems)).join("\n")}
  esac
  offer=\${actions:-$operands}
  for word in $(echo $actions); do
    [[ $later == *" $word "* ]] && offer=$operands
  done
  [[ -n $command ]] || offer=:commands
  [[ $value == :none ]] || offer=$value
}`;
}
