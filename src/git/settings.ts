import { outputOf, runGit } from "./run.ts";

/** The git settings whose lower-case keys match a POSIX pattern, in the order that git reads them: the last wins. */
export async function readSettings(directory: string, keyPattern: string): Promise<[key: string, value: string][]> {
  const entries = outputOf(await runGit(directory, ["config", "-z", "--get-regexp", keyPattern])).split("\0");
  return entries.slice(0, -1).map((entry) => {
    const [key = "", ...value] = entry.split("\n");
    return [key, value.join("\n")];
  });
}
