import { COMMON_FLAGS, spellingsOf, unknownName, usageFailure } from "../cli/arguments.ts";
import { type Command, EXIT, type Flag, type Flags, type Invocation } from "../cli/command.ts";
import { print } from "../cli/output.ts";
import { COMMANDS, DEFAULT_COMMAND, namesOf } from "./table.ts";

/** What can be typed in one place: these words, or something that the shell looks up. */
type Completion = readonly string[] | "files" | "folders" | "refs";

interface FlagSpec {
  /** With their dashes. */
  spellings: string[];
  help: string;
  /** What follows it. Absent for a switch. */
  value?: Completion;
}

interface CommandSpec {
  /** The empty name stands for a line that has no command yet. */
  names: string[];
  summary: string;
  flags: FlagSpec[];
  /** The first operand, where that is one of some words. */
  actions: readonly string[];
  /** The other operands. */
  operands: Completion;
}

/** Lists branches and tags, the same way in every shell. */
const LIST_REFS = "git for-each-ref --format='%(refname:short)' refs/heads refs/tags refs/remotes 2>/dev/null";

const VERSION: FlagSpec = { spellings: ["--version"], help: "Print the version" };

/** Help's placeholders say what a value is. */
function completionFor(placeholder: string): Completion {
  if (/RANGE|COMMIT|REF|BRANCH|BASE|A\.\.B/.test(placeholder)) return "refs";
  if (/FILE|PATH/.test(placeholder)) return "files";
  return placeholder === "DIR" ? "folders" : [];
}

function valueCompletion(flag: Flag): Completion | undefined {
  if (flag.value) return flag.choices ?? completionFor(flag.value);
  return flag.joinsOperand ? "files" : undefined;
}

function describeFlags(command: Command): FlagSpec[] {
  return [...spellingsOf({ ...command.flags, ...COMMON_FLAGS })].map(([spelling, { name, flag, negated }]) => ({
    spellings: [`--${spelling}`, ...(flag.short && spelling === name ? [`-${flag.short}`] : [])],
    help: negated ? `The opposite of --${name}` : flag.help,
    value: valueCompletion(flag),
  }));
}

async function describeCommands(): Promise<CommandSpec[]> {
  const commands = await Promise.all(
    COMMANDS.map(async (entry): Promise<CommandSpec> => {
      const { command } = await entry.load();
      const { usage = "", actions = [], targets = [] } = command.operands ?? {};
      const operands = actions.length > 0 ? targets : completionFor(usage);
      return { names: namesOf(entry), summary: entry.summary, flags: describeFlags(command), actions, operands };
    }),
  );
  const names = COMMANDS.map(({ name }) => name);
  const flags = commands[names.indexOf(DEFAULT_COMMAND)]?.flags ?? [];
  return [
    ...commands,
    { names: ["help"], summary: "Show a command's flags and examples", flags: [], actions: names, operands: [] },
    { names: [""], summary: "", flags: [...flags, VERSION], actions: [], operands: [] },
  ];
}

/** Each name and alias of a command, with its summary. */
function commandWords(commands: CommandSpec[]): [string, string][] {
  return commands.flatMap(({ names, summary }) =>
    names.filter(Boolean).map((name): [string, string] => [name, summary]),
  );
}

/** Single quotes in a form that bash, zsh and fish all read. */
function quote(text: string): string {
  return `'${text.replaceAll("'", `'"'"'`)}'`;
}

function completionText(completion: Completion): string {
  return quote(typeof completion === "string" ? `:${completion}` : completion.join(" "));
}

function commandCase(
  { names, flags, actions, operands }: CommandSpec,
  flagItems: (flag: FlagSpec) => string[],
): string {
  const values = flags.flatMap(({ spellings, value }) =>
    value ? `        ${spellings.join("|")}) value=${completionText(value)} ;;` : [],
  );
  return [
    `    ${names.map(quote).join("|")})`,
    `      flags=(${flags.flatMap(flagItems).join(" ")})`,
    `      actions=${completionText(actions)} operands=${completionText(operands)}`,
    "      case $previous in",
    ...values,
    "      esac ;;",
  ].join("\n");
}

/**
 * The function that bash and zsh share. Its arguments are the words before the cursor, from after `gitmit`. It sets
 * `flags`, and `offer`: some words, or `:files`, `:folders`, `:refs` or `:commands`.
 */
function lookupFunction(commands: CommandSpec[], flagItems: (flag: FlagSpec) => string[]): string {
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

function bashScript(commands: CommandSpec[]): string {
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

function zshScript(commands: CommandSpec[]): string {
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

const LOOKUPS = {
  files: "-F",
  folders: "-f -a '(__fish_complete_directories (commandline -ct))'",
  refs: "-f -a '(__gitmit_refs)'",
};

function completionOptions(completion: Completion): string {
  return typeof completion === "string" ? LOOKUPS[completion] : `-f -a ${quote(completion.join(" "))}`;
}

function flagOptions({ spellings, help, value }: FlagSpec): string {
  const names = spellings.map((each) => (each.startsWith("--") ? `-l ${each.slice(2)}` : `-s ${each.slice(1)}`));
  return [...names, ...(value ? ["-r", completionOptions(value)] : []), "-d", quote(help)].join(" ");
}

function commandLines({ names, flags, actions, operands }: CommandSpec): string[] {
  const here = `__gitmit_in ${names.join(" ")}`.trimEnd();
  const acted = `__fish_seen_subcommand_from ${actions.join(" ")}`;
  const line = (condition: string, options: string): string => `complete -c gitmit -n ${quote(condition)} ${options}`;
  const lines = flags.map((flag) => line(here, flagOptions(flag)));
  if (actions.length > 0) lines.push(line(`${here}; and not ${acted}`, completionOptions(actions)));
  if (operands.length > 0)
    lines.push(line(actions.length > 0 ? `${here}; and ${acted}` : here, completionOptions(operands)));
  return lines;
}

function fishScript(commands: CommandSpec[]): string {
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

const WRITERS = new Map([
  ["bash", bashScript],
  ["zsh", zshScript],
  ["fish", fishScript],
]);
const SHELLS = [...WRITERS.keys()];

async function run({ operands: [shell] }: Invocation<Flags>): Promise<number> {
  if (shell === undefined) throw usageFailure(`Name a shell: gitmit completions ${SHELLS.join("|")}.`);
  const write = WRITERS.get(shell);
  if (!write) throw await unknownName("shell", shell, SHELLS, "gitmit completions");
  print(write(await describeCommands()));
  return EXIT.done;
}

export const command: Command = {
  operands: { usage: SHELLS.join(" | "), most: 1, actions: SHELLS },
  flags: {},
  examples: [
    'eval "$(gitmit completions bash)"',
    'eval "$(gitmit completions zsh)"',
    "gitmit completions fish > ~/.config/fish/conf.d/gitmit.fish",
  ],
  run,
};
