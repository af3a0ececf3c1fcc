import { type CommandOffer, commandWords, type FlagOffer, LIST_REFS, type Offer, quote } from "./offers.ts";

const LOOKUPS = {
  files: "-F",
  folders: "-f -a '(__fish_complete_directories (commandline -ct))'",
  refs: "-f -a '(__gitmit_refs)'",
};

function offerOptions(offer: Offer): string {
  return typeof offer === "string" ? LOOKUPS[offer] : `-f -a ${quote(offer.join(" "))}`;
}

function flagOptions({ spellings, help, value }: FlagOffer): string {
  const names = spellings.map((each) => (each.startsWith("--") ? `-l ${each.slice(2)}` : `-s ${each.slice(1)}`));
  return [...names, ...(value ? ["-r", offerOptions(value)] : []), "-d", quote(help)].join(" ");
}

function commandLines({ names, flags, actions, operands }: CommandOffer): string[] {
  const here = `__gitmit_in ${names.join(" ")}`.trimEnd();
  const acted = `__fish_seen_subcommand_from ${actions.join(" ")}`;
  const line = (condition: string, options: string): string => `complete -c gitmit -n ${quote(condition)} ${options}`;
  const lines = flags.map((flag) => line(here, flagOptions(flag)));
  if (actions.length > 0) lines.push(line(`${here}; and not ${acted}`, offerOptions(actions)));
  if (operands.length > 0)
    lines.push(line(actions.length > 0 ? `${here}; and ${acted}` : here, offerOptions(operands)));
  return lines;
}

export function fishScript(commands: CommandOffer[]): string {
  const words = commandWords(commands);
  return `# fish completion for gitmit and git mit
# Whether the line's command is one of these; without any, whether it has none yet.
function __gitmit_in
    set -l previous
    for word in (commandline -opc)[2..-1]
        if contains -- $word ${words.map(([name]) => name).join(" ")}
            and not string match -qr -- '^-(?!h$|-help$)[^=]*$' "$previous"
            contains -- $word $argv
            return
        end
        set previous $word
    end
    not set -q argv[1]
end

function __gitmit_refs
    set -l range (string match -r -- '^.*\\.\\.' (commandline -ct))
    printf '%s\\n' "$range"HEAD "$range"(${LIST_REFS})
end

function __gitmit_after_git
    set -l words (commandline -opc)
    set -e words[1..(contains -i -- mit $words)]
    complete -C (string join ' ' -- gitmit (string escape -- $words) (commandline -ct))
end

complete -c gitmit -f
complete -c git-mit -f -w gitmit
complete -c git -f -n '__fish_git_using_command mit' -a '(__gitmit_after_git)'
${words.map(([name, summary]) => `complete -c gitmit -n __gitmit_in -a ${name} -d ${quote(summary)}`).join("\n")}
${commands.flatMap(commandLines).join("\n")}`;
}
