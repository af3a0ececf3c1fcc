import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Repo, temporaryFolder } from "./repo.ts";

/** Leaves the repository a PATH with git and no gh. */
export function withoutGh(repo: Repo) {
  const folder = temporaryFolder();
  for (const name of ["git", "sh", "cat", "git-receive-pack"])
    symlinkSync(Bun.which(name) as string, join(folder, name));
  repo.env.PATH = folder;
  return folder;
}

/** Puts a gh on its PATH that records its arguments and input. */
export function standInGh(repo: Repo, { output = "https://example.invalid/1", code = 0 } = {}) {
  const folder = withoutGh(repo);
  const at = (name: string) => join(folder, name);
  writeFileSync(at("output"), output);
  const script = `printf '%s\\n' "$@" > ${at("args")}; cat > ${at("input")}; cat ${at("output")}; exit ${code}`;
  writeFileSync(at("gh"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return {
    args: () => (existsSync(at("args")) ? readFileSync(at("args"), "utf8").trimEnd().split("\n") : undefined),
    input: () => readFileSync(at("input"), "utf8"),
  };
}

export function keptText(stderr: string) {
  return readFileSync(/kept in (\S+)/.exec(stderr)?.[1] ?? "", "utf8");
}
