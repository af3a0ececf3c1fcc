import { readSettings } from "./run.ts";

const SCISSORS = " ------------------------ >8 ------------------------";

/** What git chooses from under `core.commentChar=auto`. */
const AUTOMATIC_PREFIXES = "#;@!$%^&|:";

/** The user's `core.commentChar` or `core.commentString`: a prefix, or `auto`. */
export async function readCommentSetting(directory: string): Promise<string> {
  return (await readSettings(directory, "^core\\.comment(char|string)$")).at(-1)?.[1] || "#";
}

/** A message as git stores it after an editor: cut at the scissors line, and without comment lines. */
export function stripComments(message: string, setting: string): string {
  return stripLines(message, setting, (line, prefix) => line.startsWith(prefix));
}

/** Removes only comments of the form that git writes, so that a line such as `#12 was wrong` stays. */
export function stripGitsOwnComments(message: string, setting: string): string {
  return stripLines(
    message,
    setting,
    (line, prefix) => line.slice(0, prefix.length + 1).trimEnd() === prefix.trimEnd(),
  );
}

/** Everything above the scissors line, below which `git commit --verbose` shows the diff. */
export function cutAtScissors(message: string, setting: string): string {
  return stripLines(message, setting, () => false);
}

function stripLines(message: string, setting: string, isComment: (line: string, prefix: string) => boolean): string {
  const lines = message.split(/\r?\n/);
  const prefix = setting.toLowerCase() === "auto" ? chosenPrefix(lines) : setting;
  if (prefix === undefined) return lines.join("\n");
  const cut = lines.indexOf(prefix + SCISSORS);
  return (cut < 0 ? lines : lines.slice(0, cut)).filter((line) => !isComment(line, prefix)).join("\n");
}

/** Git does not record which prefix it chose, but the last of its unmistakable lines shows it. */
function chosenPrefix(lines: readonly string[]): string | undefined {
  const marked = lines.filter((line) => line !== "" && AUTOMATIC_PREFIXES.includes(line.charAt(0)));
  const telling =
    marked.find((line) => line.slice(1) === SCISSORS) ??
    marked.findLast((line) => line.length === 1 || line.slice(1) === " Conflicts:");
  return telling?.charAt(0);
}
