import type { Command } from "../cli/command.ts";

/** What a user wants to do, in the order of the overview. */
export const GOALS = {
  write: "Write a commit",
  check: "Check messages",
  repair: "Change history",
  share: "Branch and publish",
  read: "Read history",
  setup: "Set up",
} as const;

export interface CommandEntry {
  name: string;
  goal: keyof typeof GOALS;
  aliases: readonly string[];
  summary: string;
  load(): Promise<{ command: Command }>;
}

export const DEFAULT_COMMAND = "propose";

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: "propose",
    goal: "write",
    aliases: [],
    summary: "Propose a message for the staged change",
    load: () => import("./propose/command.ts"),
  },
  {
    name: "commit",
    goal: "write",
    aliases: ["c"],
    summary: "Compose a commit by the convention's questions",
    load: () => import("./commit/command.ts"),
  },
  {
    name: "amend",
    goal: "repair",
    aliases: [],
    summary: "Change the last commit's message",
    load: () => import("./amend.ts"),
  },
  {
    name: "rollback",
    goal: "repair",
    aliases: [],
    summary: "Take the last commit back",
    load: () => import("./rollback.ts"),
  },
  {
    name: "rebase",
    goal: "repair",
    aliases: ["rebase-helper"],
    summary: "Start an interactive rebase, with guidance",
    load: () => import("./rebase.ts"),
  },
  {
    name: "hook",
    goal: "check",
    aliases: ["hooks"],
    summary: "Install, remove or inspect the git hooks",
    load: () => import("./hook/command.ts"),
  },
  {
    name: "lint",
    goal: "check",
    aliases: ["check"],
    summary: "Check messages against the convention and their diffs",
    load: () => import("./lint/command.ts"),
  },
  {
    name: "reword",
    goal: "repair",
    aliases: ["twiddle"],
    summary: "Give better messages to the commits that fail lint",
    load: () => import("./reword/command.ts"),
  },
  {
    name: "branch",
    goal: "share",
    aliases: ["b"],
    summary: "Start a branch, named by the project's format",
    load: () => import("./branch/command.ts"),
  },
  {
    name: "pr",
    goal: "share",
    aliases: [],
    summary: "Write a pull request from the branch's commits",
    load: () => import("./pr/command.ts"),
  },
  {
    name: "issue",
    goal: "share",
    aliases: [],
    summary: "Write an issue from the project's templates",
    load: () => import("./issue/command.ts"),
  },
  {
    name: "report",
    goal: "read",
    aliases: ["stats"],
    summary: "Chart commits by author, type, scope and date",
    load: () => import("./report/command.ts"),
  },
  {
    name: "history",
    goal: "read",
    aliases: [],
    summary: "Search commits by keyword, author, date or any field",
    load: () => import("./history/command.ts"),
  },
  {
    name: "changelog",
    goal: "read",
    aliases: [],
    summary: "Write a changelog, or name the next version",
    load: () => import("./changelog/command.ts"),
  },
  {
    name: "init",
    goal: "setup",
    aliases: ["setup"],
    summary: "Write a config file, or convert another tool's",
    load: () => import("./init.ts"),
  },
  {
    name: "config",
    goal: "setup",
    aliases: ["cfg"],
    summary: "Show, change, validate or trust the settings",
    load: () => import("./config.ts"),
  },
  {
    name: "completions",
    goal: "setup",
    aliases: ["completion"],
    summary: "Print the completion script for a shell",
    load: () => import("./completions.ts"),
  },
];

export function findCommand(name: string): CommandEntry | undefined {
  return COMMANDS.find((entry) => namesOf(entry).includes(name));
}

export function namesOf(entry: CommandEntry): string[] {
  return [entry.name, ...entry.aliases];
}
