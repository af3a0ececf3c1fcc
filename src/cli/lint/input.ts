import { printableLine } from "../../text/printable.ts";
import { usageFailure } from "../arguments.ts";
import type { LintFlags } from "./flags.ts";

export type LintInput =
  /** Without a path, this work tree's COMMIT_EDITMSG. */
  | { kind: "file"; path?: string }
  | { kind: "stdin" }
  /** As `CommitSelection` has them. Without revisions, the commits ahead of the main branch. */
  | { kind: "commits"; revisions?: readonly string[]; withAncestors?: boolean };

function revision(text: string): string {
  if (text === "") throw usageFailure("A commit's name is empty. If it comes from a variable, check that it is set.");
  if (text.startsWith("-")) throw usageFailure(`"${printableLine(text)}" is not a commit.`);
  return text;
}

function commitsFrom({ from, to, last }: LintFlags, operands: readonly string[]): LintInput {
  if (last) return { kind: "commits", revisions: ["HEAD"] };
  if (operands.length > 0) return { kind: "commits", revisions: operands.map(revision) };
  if (from === undefined && to === undefined) return { kind: "commits" };
  const start = from === undefined ? "" : `${revision(from)}..`;
  return { kind: "commits", revisions: [start + revision(to ?? "HEAD")], withAncestors: true };
}

export function inputFrom(flags: LintFlags, operands: readonly string[]): LintInput {
  const named = operands.filter((operand) => operand !== "-");
  const stdin = flags.stdin || named.length < operands.length;
  const [one, other] = [
    flags.edit ? "--edit" : named.length > 0 && "A range",
    stdin && "--stdin",
    flags.last && "--last",
    flags.from === undefined ? flags.to !== undefined && "--to" : "--from",
  ].filter(Boolean);
  if (other) throw usageFailure(`${one} and ${other} each say what to check. Use one of them.`);
  if (flags.edit && named.length > 1) throw usageFailure("--edit takes one file.");
  if (flags.edit) return { kind: "file", path: named[0] };
  if (stdin) return { kind: "stdin" };
  if (flags.fix)
    throw usageFailure("--fix repairs a message that is not committed yet. Use it with --edit or --stdin.");
  return commitsFrom(flags, named);
}
