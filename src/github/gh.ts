import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";

export interface Issue {
  number: number;
  title: string;
  labels: string[];
}

export interface NewIssue {
  title: string;
  body: string;
  labels: readonly string[];
}

export interface NewPullRequest extends NewIssue {
  base: string;
  /** `branch`, or `owner:branch` in a fork. */
  head: string;
  reviewers: readonly string[];
  draft: boolean;
}

const SIGNED_OUT = 4;
const PATIENCE_SECONDS = 60;
const ISSUE_FIELDS = "--json=number,title,labels";

async function gh(directory: string, args: readonly string[], input = ""): Promise<string> {
  const program = Bun.which("gh", { PATH: process.env.PATH ?? "" });
  if (!program)
    throw new Failure("refused", "Cannot find gh, GitHub's command line. Install it, then run gh auth login.");
  const child = Bun.spawn([program, ...args], {
    cwd: directory,
    env: { ...process.env, GH_PROMPT_DISABLED: "1", GH_NO_UPDATE_NOTIFIER: "1", GH_FORCE_TTY: "", CLICOLOR_FORCE: "0" },
    stdio: [new Blob([input]), "pipe", "pipe"],
    timeout: PATIENCE_SECONDS * 1000,
  });
  const [output, errors, code] = await Promise.all([child.stdout.text(), child.stderr.text(), child.exited]);
  if (code === 0) return output.trim();
  if (code === SIGNED_OUT) throw new Failure("refused", "gh is not signed in. Run gh auth login.");
  if (child.signalCode)
    throw new Failure("refused", "gh was stopped before it answered. Look on GitHub before trying again.");
  const reason = errors.trim().split("\n").filter(Boolean).slice(-3).join(" ") || `exit code ${code}`;
  throw new Failure("refused", `gh ${args.slice(0, 2).join(" ")} failed: ${printableLine(reason)}`);
}

/** gh reads such a flag as a line of CSV. */
function listFlags(name: string, values: readonly string[]): string[] {
  return values.map((value) => `--${name}=${/[",]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value}`);
}

function textFlags({ title, labels }: NewIssue): string[] {
  return [`--title=${title}`, "--body-file=-", ...listFlags("label", labels)];
}

/** Resolves to its address. */
export function createIssue(directory: string, issue: NewIssue): Promise<string> {
  return gh(directory, ["issue", "create", ...textFlags(issue)], issue.body);
}

/** Resolves to its address. With `--head`, gh neither pushes nor forks. */
export function createPullRequest(directory: string, request: NewPullRequest): Promise<string> {
  const { base, head, reviewers, draft, body } = request;
  const flags = [
    `--base=${base}`,
    `--head=${head}`,
    ...listFlags("reviewer", reviewers),
    ...(draft ? ["--draft"] : []),
  ];
  return gh(directory, ["pr", "create", ...textFlags(request), ...flags], body);
}

function issuesIn(json: string): Issue[] {
  try {
    const listed: { number: number; title: string; labels: { name: string }[] }[] = [JSON.parse(json)].flat();
    return listed.map(({ number, title, labels }) => ({
      number,
      title: title.trim(),
      labels: labels.map(({ name }) => name),
    }));
  } catch {
    throw new Failure("refused", "gh answered with something other than issues. Check that gh issue list works.");
  }
}

/** The open issues that are assigned to the user. */
export async function listOwnIssues(directory: string): Promise<Issue[]> {
  return issuesIn(
    await gh(directory, ["issue", "list", "--assignee=@me", "--state=open", "--limit=100", ISSUE_FIELDS]),
  );
}

export async function readIssue(directory: string, number: number): Promise<Issue | undefined> {
  return issuesIn(await gh(directory, ["issue", "view", `${number}`, ISSUE_FIELDS]))[0];
}
