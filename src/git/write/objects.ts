import { Failure } from "../../failure.ts";
import { printableLine } from "../../text/printable.ts";
import { gitFailure } from "../failures.ts";
import type { Repository } from "../repository.ts";
import { outputOf, runGit } from "../run.ts";

/** A commit as git stores it. Each character stands for one byte, so that any encoding survives. */
export interface CommitObject {
  /** Such as `parent 1a2b…`, each with its continuation lines. */
  headers: string[];
  message: string;
}

function bytesOf(text: string): string {
  return Buffer.from(text).toString("latin1");
}

export function isHeader(header: string, ...names: string[]): boolean {
  return names.some((name) => header.startsWith(`${name} `));
}

export function headerValues({ headers }: CommitObject, name: string): string[] {
  return headers.filter((header) => isHeader(header, name)).map((header) => header.slice(name.length + 1));
}

async function feedGit(directory: string, args: readonly string[], input: string): Promise<string> {
  const result = await runGit(directory, ["--no-replace-objects", ...args], { input: Buffer.from(input, "latin1") });
  if (!result.ok) throw gitFailure(directory, result);
  return result.stdout.toString("latin1");
}

function parseObject(raw: string): CommitObject {
  const end = raw.indexOf("\n\n");
  const head = end < 0 ? raw.trimEnd() : raw.slice(0, end);
  return { headers: head.split(/\n(?! )/), message: end < 0 ? "" : raw.slice(end + 2) };
}

/** By hash, in the order given, from one process. */
export async function readCommitObjects(
  directory: string,
  hashes: readonly string[],
): Promise<Map<string, CommitObject>> {
  const output = await feedGit(directory, ["cat-file", "--batch"], hashes.map((hash) => `${hash}\n`).join(""));
  const objects = new Map<string, CommitObject>();
  let position = 0;
  for (const hash of hashes) {
    const start = output.indexOf("\n", position) + 1;
    const [, type, size] = output.slice(position, start).split(" ");
    if (type !== "commit") throw new Failure("refused", `Git cannot read the commit ${hash}.`);
    objects.set(hash, parseObject(output.slice(start, start + Number(size))));
    position = start + Number(size) + 1;
  }
  return objects;
}

/** Resolves to its hash. */
export async function writeCommitObject(directory: string, { headers, message }: CommitObject): Promise<string> {
  // Literally, since newer gits refuse oddities that an old commit may have, such as a malformed time zone.
  const args = ["hash-object", "-t", "commit", "-w", "--literally", "--stdin"];
  return (await feedGit(directory, args, `${headers.join("\n")}\n\n${message}`)).trim();
}

/** A text's bytes in the encoding that a commit declares, or undefined if that cannot express it. */
export async function encodeFor(directory: string, commit: CommitObject, text: string): Promise<string | undefined> {
  const [encoding = "UTF-8"] = headerValues(commit, "encoding");
  const utf8 = bytesOf(text);
  if (utf8 === text || /^utf-?8$/i.test(encoding)) return utf8;
  // Git knows every encoding that it can show, but converts only commits: the text travels in one that nothing keeps.
  const headers = commit.headers.filter((header) => isHeader(header, "tree", "author", "committer"));
  const carrier = await writeCommitObject(directory, { headers, message: utf8 });
  const shown = await feedGit(directory, ["rev-list", `--encoding=${encoding}`, "--format=%B", carrier, "--"], "");
  const converted = shown.slice(shown.indexOf("\n") + 1, -1);
  return converted === utf8 ? undefined : converted;
}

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
