import { COMMON_FLAGS } from "../cli/arguments.ts";
import type { Command, Flag, FlagGroups } from "../cli/command.ts";
import { AI_FLAGS, CONFIG_FLAGS } from "../cli/flags.ts";
import { COMMANDS, type CommandEntry, DEFAULT_COMMAND, GOALS, namesOf } from "./table.ts";

const WIDTH = 80;
const COMMAND_COLUMN = 27;
const FLAG_COLUMN = 29;

/** Listed after a command's own groups. */
const SHARED_GROUPS: FlagGroups = {
  "Using a model": [...Object.keys(AI_FLAGS), "batch-size"],
  General: Object.keys({ ...CONFIG_FLAGS, ...COMMON_FLAGS }),
};

const OVERVIEW_EXAMPLES: [string, string][] = [
  ["gitmit", "Propose a message, then accept or edit it"],
  ["gitmit --auto", "Commit with the proposal"],
  ["gitmit hook install", "Propose and lint in every git commit"],
  ["gitmit help COMMAND", "Show a command's flags and examples"],
  ["gitmit --version", "Print the version"],
];

export function overviewHelp(): string {
  const goals = Object.entries(GOALS).map(([goal, heading]) => {
    const entries = COMMANDS.filter((entry) => entry.goal === goal);
    return section(
      heading,
      entries.map((entry) => row(namesOf(entry).join(", "), entry.summary, COMMAND_COLUMN)),
    );
  });
  return [
    "gitmit writes, checks and reports commit messages, offline.",
    `Usage: gitmit [-C DIR] [COMMAND] [FLAGS]\nWithout a command, gitmit runs ${DEFAULT_COMMAND}.`,
    ...goals,
    section(
      "Examples",
      OVERVIEW_EXAMPLES.map(([example, effect]) => row(example, effect, COMMAND_COLUMN)),
    ),
  ].join("\n\n");
}

export function commandHelp(entry: CommandEntry, command: Command): string {
  const usage = fill(`Usage: gitmit ${entry.name} [FLAGS]`, command.operands?.usage.split(/ (?=\| )/) ?? [], 9);
  const aliases = entry.aliases.map((alias) => `\nAlias: gitmit ${alias}`).join("");
  const examples = command.examples.map((example) => fill(" ", example.split(/ (?=--)/), 6, " \\"));
  return [`${entry.summary}.`, usage + aliases, ...flagSections(command), section("Examples", examples)].join("\n\n");
}

function flagSections(command: Command): string[] {
  const flags = new Map(Object.entries<Flag>({ ...command.flags, ...COMMON_FLAGS }));
  const own = command.groups;
  const grouped = Object.values({ ...own, ...SHARED_GROUPS }).flat();
  const others = [...flags.keys()].filter((flag) => !grouped.includes(flag));
  return Object.entries({ ...own, [own ? "More flags" : "Flags"]: others, ...SHARED_GROUPS }).flatMap(
    ([heading, names]) => {
      const rows = names.flatMap((each) => {
        const flag = flags.get(each);
        return flag ? row(flagUsage(each, flag), flagHelp(flag), FLAG_COLUMN) : [];
      });
      return rows.length > 0 ? section(heading, rows) : [];
    },
  );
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

function section(heading: string, rows: string[]): string {
  return [`${heading}:`, ...rows].join("\n");
}

/** A term, and its description from `column` on. After a long term, that starts on the next line. */
function row(term: string, description: string, column: number): string {
  const start = `  ${term} `;
  const words = description.split(" ");
  if (start.length < column) return fill(start.padEnd(column - 1), words, column);
  return `  ${term}\n${fill(" ".repeat(column - 1), words, column)}`;
}

/** Adds the words to `start`, on as many lines as they need. `continuation` ends each line but the last. */
function fill(start: string, words: string[], indent: number, continuation = ""): string {
  const lines: string[] = [];
  let line = start;
  for (const word of words) {
    if (line.trim() !== "" && `${line} ${word}${continuation}`.length > WIDTH) {
      lines.push(line + continuation);
      line = " ".repeat(indent - 1);
    }
    line += ` ${word}`;
  }
  return [...lines, line].join("\n");
}
