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
  {
    name: "commit",
    aliases: ["c"],
    summary: "Compose a commit by the convention's questions",
    load: () => import("./commands/commit.ts"),
  },
  {
    name: "amend",
    aliases: [],
    summary: "Change the last commit's message",
    load: () => import("./commands/amend.ts"),
  },
  {
    name: "rollback",
    aliases: [],
    summary: "Take the last commit back",
    load: () => import("./commands/rollback.ts"),
  },
  {
    name: "rebase",
    aliases: ["rebase-helper"],
    summary: "Start an interactive rebase, with guidance",
    load: () => import("./commands/rebase.ts"),
  },
  {
    name: "hook",
    aliases: ["hooks"],
    summary: "Install, remove or inspect the git hooks",
    load: () => import("./commands/hook.ts"),
  },
  {
    name: "lint",
    aliases: ["check"],
    summary: "Check commit messages against the convention and their diffs",
    load: () => import("./commands/lint.ts"),
  },
  {
    name: "reword",
    aliases: ["twiddle"],
    summary: "Give better messages to the commits that fail lint",
    load: () => import("./commands/reword.ts"),
  },
  {
    name: "branch",
    aliases: ["b"],
    summary: "Start a branch, named by the project's format",
    load: () => import("./commands/branch.ts"),
  },
  {
    name: "pr",
    aliases: [],
    summary: "Write a pull request from the branch's commits",
    load: () => import("./commands/pr.ts"),
  },
  {
    name: "issue",
    aliases: [],
    summary: "Write an issue from the project's templates",
    load: () => import("./commands/issue.ts"),
  },
  {
    name: "report",
    aliases: ["stats"],
    summary: "Chart commits by author, type, scope and date",
    load: () => import("./commands/report.ts"),
  },
  {
    name: "history",
    aliases: [],
    summary: "Search commits by keyword, author, date or any field",
    load: () => import("./commands/history.ts"),
  },
  {
    name: "changelog",
    aliases: [],
    summary: "Write a changelog, or name the next version",
    load: () => import("./commands/changelog.ts"),
  },
  {
    name: "init",
    aliases: ["setup"],
    summary: "Write a config file, or convert another tool's",
    load: () => import("./commands/init.ts"),
  },
  {
    name: "config",
    aliases: ["cfg"],
    summary: "Show, change, validate or trust the settings",
    load: () => import("./commands/config.ts"),
  },
];

export function findCommand(name: string): CommandEntry | undefined {
  return COMMANDS.find((entry) => entry.name === name || entry.aliases.includes(name));
}
