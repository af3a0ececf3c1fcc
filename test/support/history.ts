import { Repo } from "./repo.ts";

/** Commits and tags with fixed dates, so that their hashes are fixed too. */
export class History extends Repo {
  private day = 0;

  /** Half past eleven at night, eight hours behind UTC, where it is the next day. */
  private nextDay() {
    const date = `${Date.UTC(2024, 0, ++this.day, 31, 30) / 1000} -0800`;
    Object.assign(this.env, { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date });
  }

  /** Each step is a message, or `@NAME` for a tag. */
  add(...steps: string[]) {
    for (const step of steps) {
      if (step.startsWith("@")) this.git("tag", step.slice(1));
      else this.on("commit", "--quiet", "--allow-empty", "--cleanup=whitespace", "--message", step);
    }
    return this;
  }

  /** Runs git on the next day. */
  on(...args: string[]) {
    this.nextDay();
    this.git(...args);
    return this;
  }

  changelog(...args: string[]) {
    return this.gitmit(["changelog", ...args]);
  }

  /** Each release's subjects, by its tag. */
  subjects(...args: string[]) {
    const releases: { tag: string | null; groups: { commits: { subject: string }[] }[] }[] = JSON.parse(
      this.changelog("--format", "json", ...args).stdout,
    );
    return Object.fromEntries(
      releases.map(({ tag, groups }) => [
        tag ?? "unreleased",
        groups.flatMap(({ commits }) => commits.map(({ subject }) => subject)),
      ]),
    );
  }
}
