import { Repo } from "./repo.ts";

const ADA = "Ada <ada@example.invalid>";

export function commitOn(repo: Repo, day: string, message: string, author = ADA) {
  repo.git("commit", "--quiet", "--allow-empty", `--date=${day}T23:30:00Z`, `--author=${author}`, "--message", message);
}

/** Five commits of early 2026, by two people under three names, with a tag on the second. */
export function datedRepo() {
  const repo = new Repo().write({
    ".gitmit.yaml": "preset: conventional\n",
    ".mailmap": `${ADA} <old@example.invalid>\n`,
  });
  repo.env.TZ = "UTC";
  commitOn(repo, "2026-01-05", "feat(api): add a rate limit");
  commitOn(repo, "2026-01-31", "fix(api,ui): trim the ids\n\nThey broke a.b (C++).", "ada2 <old@example.invalid>");
  repo.git("tag", "v1");
  repo.write({ "web/page.txt": "x" }).git("add", "web");
  commitOn(repo, "2026-03-01", "feat(ui)!: drop <b> | *old* tags", `${"山田".repeat(20)} <yamada@example.invalid>`);
  commitOn(repo, "2026-03-02", "tinkered with aXb");
  commitOn(repo, "2026-03-03", 'Revert "feat(api): add a rate limit"');
  return repo;
}
