import { COMMON_FLAGS } from "./arguments.ts";
import type { Command, Flag } from "./command.ts";
import { COMMANDS, type CommandEntry, DEFAULT_COMMAND } from "./table.ts";

export function overviewHelp(): string {
  return [
    "gitmit writes commit messages from the staged change, offline.",
    "",
    "Usage: gitmit [-C DIR] [COMMAND] [FLAGS]",
    "",
    "Commands:",
    ...columns(COMMANDS.map((entry) => [[entry.name, ...entry.aliases].join(", "), entry.summary])),
    "",
    `Without a command, gitmit runs ${DEFAULT_COMMAND}. gitmit COMMAND --help lists a command's flags,`,
    "and gitmit --version prints the version.",
  ].join("\n");
}

export function commandHelp(entry: CommandEntry, command: Command): string {
  const flags = Object.entries<Flag>({ ...command.flags, ...COMMON_FLAGS });
  return [
    `${entry.summary}.`,
    "",
    `Usage: gitmit ${entry.name} [FLAGS] ${command.operands?.usage ?? ""}`.trimEnd(),
    "",
    "Flags:",
    ...columns(flags.map(([name, flag]) => [flagUsage(name, flag), flagHelp(flag)])),
    "",
    "Examples:",
    ...command.examples.map((example) => `  ${example}`),
  ].join("\n");
}

function flagUsage(name: string, flag: Flag): string {
  const long = `--${flag.negatable ? "[no-]" : ""}${name}${flag.value ? ` ${flag.value}` : ""}`;
  return `${flag.short ? `-${flag.short},` : "   "} ${long}`;
}

function flagHelp(flag: Flag): string {
  const choices = flag.choices ? `: ${flag.choices.join(", ")}` : "";
  const aliases = flag.aliases ? ` (also ${flag.aliases.map((alias) => `--${alias}`).join(", ")})` : "";
  return `${flag.help}${choices}${aliases}`;
}

function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}
