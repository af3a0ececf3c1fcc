import { COMMON_FLAGS, spellingsOf } from "../arguments.ts";
import type { Command, Flag } from "../command.ts";
import { COMMANDS, DEFAULT_COMMAND, namesOf } from "../table.ts";

/** What can be typed in one place: these words, or something that the shell looks up. */
export type Offer = readonly string[] | "files" | "folders" | "refs";

export interface FlagOffer {
  /** With their dashes. */
  spellings: string[];
  help: string;
  /** What follows it. Absent for a switch. */
  value?: Offer;
}

export interface CommandOffer {
  /** The empty name stands for a line that has no command yet. */
  names: string[];
  summary: string;
  flags: FlagOffer[];
  /** The first operand, where that is one of some words. */
  actions: readonly string[];
  /** The other operands. */
  operands: Offer;
}

/** Lists branches and tags, the same way in every shell. */
export const LIST_REFS = "git for-each-ref --format='%(refname:short)' refs/heads refs/tags refs/remotes 2>/dev/null";

const VERSION: FlagOffer = { spellings: ["--version"], help: "Print the version" };

/** Help's placeholders say what a value is. */
function offerFor(placeholder: string): Offer {
  if (/RANGE|COMMIT|REF|BRANCH|BASE|A\.\.B/.test(placeholder)) return "refs";
  if (/FILE|PATH/.test(placeholder)) return "files";
  return placeholder === "DIR" ? "folders" : [];
}

function valueOffer(flag: Flag): Offer | undefined {
  if (flag.value) return flag.choices ?? offerFor(flag.value);
  return flag.joinsOperand ? "files" : undefined;
}

function describeFlags(command: Command): FlagOffer[] {
  return [...spellingsOf({ ...command.flags, ...COMMON_FLAGS })].map(([spelling, { name, flag, negated }]) => ({
    spellings: [`--${spelling}`, ...(flag.short && spelling === name ? [`-${flag.short}`] : [])],
    help: negated ? `The opposite of --${name}` : flag.help,
    value: valueOffer(flag),
  }));
}

export async function describeCommands(): Promise<CommandOffer[]> {
  const commands = await Promise.all(
    COMMANDS.map(async (entry): Promise<CommandOffer> => {
      const { command } = await entry.load();
      const { usage = "", actions = [], targets = [] } = command.operands ?? {};
      const operands = actions.length > 0 ? targets : offerFor(usage);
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
export function commandWords(commands: CommandOffer[]): [string, string][] {
  return commands.flatMap(({ names, summary }) =>
    names.filter(Boolean).map((name): [string, string] => [name, summary]),
  );
}

/** Single quotes in a form that bash, zsh and fish all read. */
export function quote(text: string): string {
  return `'${text.replaceAll("'", `'"'"'`)}'`;
}
