import type { Command } from "./command.ts";

export interface CommandEntry {
  name: string;
  aliases: readonly string[];
  summary: string;
  load(): Promise<{ command: Command }>;
}

export const DEFAULT_COMMAND = "propose";

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: "propose",
    aliases: [],
    summary: "Propose a message for the staged change",
    load: () => import("./commands/propose.ts"),
  },
];

export function findCommand(name: string): CommandEntry | undefined {
  return COMMANDS.find((entry) => entry.name === name || entry.aliases.includes(name));
}
