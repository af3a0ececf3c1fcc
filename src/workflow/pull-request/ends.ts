import { Failure } from "../../failure.ts";
import type { Branch } from "../../git/branches.ts";
import { findMainBranch } from "../../git/main-branch.ts";
import { readRemotes } from "../../git/remote.ts";
import type { Repository } from "../../git/repository.ts";
import { printableLine } from "../../text/printable.ts";

/** The branch to merge into. For a plain name, a remote's copy comes first: that is what the host compares with. */
export async function findBase(root: string, branches: readonly Branch[], given: string | undefined): Promise<Branch> {
  const name = given ?? (await findMainBranch(root))?.replace(/^refs\/(?:heads|remotes)\//, "");
  if (name === undefined)
    throw new Failure("cannot-start", "There is no main branch to compare with. Name one with --base.");
  const base =
    [`upstream/${name}`, `origin/${name}`, name].flatMap((each) =>
      branches.filter((branch) => branch.name === each),
    )[0] ?? branches.find(({ ownName }) => ownName === name);
  if (!base) throw new Failure("cannot-start", `--base ${printableLine(name)}: there is no such branch.`);
  return base;
}

/** The current branch as gh's `--head` takes it. Refuses unless a remote has its last commit. */
export async function pushedHead({ root, branch, head }: Repository, branches: readonly Branch[]): Promise<string> {
  if (!branch) throw new Failure("refused", "HEAD is on no branch. Make one with gitmit branch, and push it.");
  const remotes = await readRemotes(root);
  const copies = branches.filter(({ remote, ownName }) => remote && ownName === branch);
  const remote = copies.find(({ hash }) => hash === head)?.remote;
  if (remote === undefined) {
    const target = copies[0]?.remote ?? (remotes.has("origin") ? "origin" : [...remotes.keys()][0]);
    const advice = target ? `Run: git push -u ${target} HEAD` : "Add a remote, and push to it.";
    throw new Failure(
      "refused",
      printableLine(`No remote has ${branch} as it is here, and gitmit does not push it. ${advice}`),
    );
  }
  // With several remotes the branch may be in a fork, where gh looks only when it is told the owner.
  const owner = remotes.size > 1 ? remotes.get(remote)?.split(/[/:]/).filter(Boolean).at(-2) : undefined;
  return owner && /^[\w-]+$/.test(owner) ? `${owner}:${branch}` : branch;
}
