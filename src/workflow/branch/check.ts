import { Failure } from "../../failure.ts";
import { type Branch, isBranchName } from "../../git/branches.ts";
import { printableLine } from "../../text/printable.ts";

/** File systems take 255 bytes, and git adds `.lock`. */
const LONGEST_PART = 250;

async function problemWith(directory: string, name: string, branches: readonly Branch[]): Promise<string | undefined> {
  if (name === "") return "The name would be empty. Give a value for one of the format's placeholders.";
  if (name.split("/").some((part) => Buffer.byteLength(part) > LONGEST_PART)) {
    return `The name is too long for git: a part of it has over ${LONGEST_PART} bytes. Use fewer words.`;
  }
  if (!(await isBranchName(directory, name))) {
    return `Git does not take "${name}" as a branch name. Check branch.format and the placeholders' separators.`;
  }
  const local = branches.filter(({ remote }) => !remote).map((branch) => branch.name);
  if (local.includes(name)) return `The branch ${name} already exists. Use other words, or run: git switch ${name}`;
  const clash = local.find((other) => other.startsWith(`${name}/`) || name.startsWith(`${other}/`));
  return clash && `Git cannot have ${name} beside the branch ${clash}. Rename that one, or use another name.`;
}

export async function refuseUnusableName(directory: string, name: string, branches: readonly Branch[]): Promise<void> {
  const problem = await problemWith(directory, name, branches);
  if (problem) throw new Failure("refused", printableLine(problem));
}
