import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import { type CommitObject, headerValues, isHeader, readCommitObjects } from "./commit-objects.ts";
import type { Repository } from "./repository.ts";
import { outputOf, runGit } from "./run.ts";

export function isSignature(header: string): boolean {
  return isHeader(header, "gpgsig", "gpgsig-sha256");
}

export async function signsCommits(directory: string): Promise<boolean> {
  return outputOf(await runGit(directory, ["config", "--type=bool", "commit.gpgsign"])) === "true";
}

function identityOf(commit: CommitObject, role: "author" | "committer"): Record<string, string> {
  const line = Buffer.from(headerValues(commit, role)[0] ?? "", "latin1").toString();
  const [open, close] = [line.indexOf("<"), line.lastIndexOf(">")];
  const prefix = `GIT_${role.toUpperCase()}`;
  return {
    [`${prefix}_NAME`]: line.slice(0, open).trim(),
    [`${prefix}_EMAIL`]: line.slice(open + 1, close),
    [`${prefix}_DATE`]: `@${line.slice(close + 1).trim()}`,
  };
}

/** Stores a commit with the user's signature. Undefined where git would alter it, as it does a name that ends in a dot. */
export async function writeSignedCommit({ root }: Repository, commit: CommitObject): Promise<string | undefined> {
  const [encoding = "UTF-8"] = headerValues(commit, "encoding");
  const parents = headerValues(commit, "parent").flatMap((parent) => ["-p", parent]);
  const args = ["-c", `i18n.commitEncoding=${encoding}`, "commit-tree", "-S", "-F", "-", ...parents];
  const env = { ...identityOf(commit, "author"), ...identityOf(commit, "committer") };
  const input = Buffer.from(commit.message, "latin1");
  const result = await runGit(root, [...args, ...headerValues(commit, "tree")], { env, input });
  if (!result.ok) {
    const reason = printableLine(result.stderr.trim().split("\n")[0] ?? "");
    throw new Failure("refused", `commit.gpgsign is set, and git cannot sign: ${reason}`);
  }
  const hash = outputOf(result);
  const stored = (await readCommitObjects(root, [hash])).get(hash);
  const unsigned = stored && { ...stored, headers: stored.headers.filter((header) => !isSignature(header)) };
  return Bun.deepEquals(unsigned, commit) ? hash : undefined;
}
