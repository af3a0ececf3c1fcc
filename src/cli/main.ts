import { statSync } from "node:fs";
import { resolve } from "node:path";
import { version } from "../../package.json";
import { Failure } from "../failure.ts";
import { parseArguments, previewArguments, unknownName, usageFailure } from "./arguments.ts";
import type { Command } from "./command.ts";
import { EXIT } from "./exit.ts";
import { notice, print } from "./output.ts";
import { COMMANDS, DEFAULT_COMMAND, findCommand } from "./table.ts";

/** Splits off the command's name, which `-C DIR` may precede as in git. */
function takeCommandName(args: string[]): { name?: string; rest: string[] } {
  let position = 0;
  while (args[position] === "-C") position += 2;
  const name = args[position];
  if (name === undefined || name.startsWith("-")) return { rest: args };
  return { name, rest: args.toSpliced(position, 1) };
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
    // Help works anywhere, even outside a repository or with a broken config.
    if (error instanceof Failure && (args.includes("--help") || args.includes("-h"))) return command;
    throw error;
  }
}

async function run(args: string[]): Promise<number> {
  const { name, rest } = takeCommandName(args);
  if (name === "help") return run([...rest, "--help"]);
  if (name === undefined && (rest[0] === "--version" || rest[0] === "-V")) {
    print(`gitmit ${version}`);
    return EXIT.done;
  }
  const entry = findCommand(name ?? DEFAULT_COMMAND);
  if (!entry)
    throw await unknownName(
      "command",
      name ?? "",
      COMMANDS.map((known) => known.name),
      "gitmit",
    );
  const command = await withMoreFlags((await entry.load()).command, rest);
  const { flags, operands, directories, help } = await parseArguments(entry.name, command, rest);
  if (!help) return command.run({ directory: workingDirectory(directories), flags, operands });
  const { commandHelp, overviewHelp } = await import("./help.ts");
  print(name === undefined ? overviewHelp() : commandHelp(entry, command));
  return EXIT.done;
}

function report(error: unknown): number {
  if (error instanceof Failure) {
    notice(`gitmit: ${error.message}`);
    return EXIT[error.kind];
  }
  notice(`gitmit: ${error instanceof Error ? (process.env.GITMIT_TRACE ? error.stack : error.message) : error}`);
  return EXIT.refused;
}

process.exit(await run(process.argv.slice(2)).catch(report));
