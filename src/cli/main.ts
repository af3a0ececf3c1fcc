import { statSync } from "node:fs";
import { resolve } from "node:path";
import { version } from "../../package.json";
import { COMMANDS, DEFAULT_COMMAND, findCommand, namesOf } from "../commands/table.ts";
import { Failure } from "../failure.ts";
import { parseArguments, previewArguments, unknownName, usageFailure } from "./arguments.ts";
import { type Command, EXIT } from "./command.ts";
import { notice, print } from "./output.ts";

const LEADING_VALUES = ["-C", "--directory", "--config", "--context-dir"];
const HELP_FLAGS = ["--help", "-h"];

/** Splits off the command's name, which a flag that commands share may precede, as `-C DIR` does in git. */
function takeCommandName(args: string[]): { name?: string; rest: string[] } {
  for (let position = 0; position < args.length; position++) {
    const arg = args[position] ?? "";
    if (!arg.startsWith("-")) return { name: arg, rest: args.toSpliced(position, 1) };
    if (LEADING_VALUES.includes(arg)) position++;
    else if (!HELP_FLAGS.includes(arg) && !LEADING_VALUES.some((flag) => arg.startsWith(flag))) break;
  }
  return { rest: args };
}

/** Whether one of these flags comes before any `--`. */
function hasFlag(args: string[], flags: string[]): boolean {
  const first = args.find((arg) => arg === "--" || flags.includes(arg));
  return first !== undefined && first !== "--";
}

/** `gitmit config help` asks for help, but `gitmit history help` searches for the word. */
function withHelpWord({ operands }: Command, args: string[]): string[] {
  return args[0] === "help" && (!operands || operands.actions) ? args.with(0, "--help") : args;
}

function printVersion(): number {
  print(`gitmit ${version}`);
  return EXIT.done;
}

function workingDirectory(steps: string[]): string {
  const directory = resolve(...steps);
  if (steps.length > 0 && !statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw usageFailure(`Cannot change to ${directory}: there is no such folder.`);
  }
  return directory;
}

async function withMoreFlags(command: Command, args: string[]): Promise<Command> {
  const preview = command.moreFlags && previewArguments(command, args);
  if (!preview) return command;
  try {
    const more = await command.moreFlags?.({ ...preview, directory: workingDirectory(preview.directories) });
    return { ...command, flags: { ...command.flags, ...more } };
  } catch (error) {
    // Help and the version work anywhere, even outside a repository or with a broken config.
    if (error instanceof Failure && hasFlag(args, [...HELP_FLAGS, "--version"])) return command;
    throw error;
  }
}

async function run(args: string[]): Promise<number> {
  const { name, rest } = takeCommandName(args);
  if (name === "help") return run([...rest, "--help"]);
  if (name === "version" || rest[0] === "-V" || (name === undefined && rest[0] === "-v")) return printVersion();
  const entry = findCommand(name ?? DEFAULT_COMMAND);
  if (!entry)
    throw await unknownName("command", name ?? "", [...COMMANDS.flatMap(namesOf), "help", "version"], "gitmit");
  const { command: declared } = await entry.load();
  const given = withHelpWord(declared, rest);
  const command = await withMoreFlags(declared, given);
  // A convention can have a field called `version`.
  if (hasFlag(given, ["--version"]) && !command.flags.version) return printVersion();
  const { flags, operands, directories, help } = await parseArguments(entry.name, command, given);
  if (!help) return command.run({ directory: workingDirectory(directories), flags, operands });
  const { commandHelp, overviewHelp } = await import("../commands/help.ts");
  print(name === undefined ? overviewHelp() : commandHelp(entry, command));
  return EXIT.done;
}

async function report(error: unknown): Promise<number> {
  const { describeError, describeUnsaved } = await import("./errors.ts");
  notice([`gitmit: ${describeError(error)}`, ...describeUnsaved(error)].join("\n"));
  return error instanceof Failure ? EXIT[error.kind] : EXIT.refused;
}

process.exit(await run(process.argv.slice(2)).catch(report));
