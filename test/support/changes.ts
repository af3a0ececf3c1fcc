import { chmodSync } from "node:fs";
import { join } from "node:path";
import { type Files, Repo } from "./repo.ts";

export const GO_PARSER = "package parser\n\nfunc Parse(text string) string {\n\treturn text\n}\n";
export const GO_HEADER = "feat(parser): add ParseCommitHistory";

/** A repository in which a new Go function is staged. */
export function withNewFunction(more: Files = {}) {
  return new Repo({ "internal/parser/git.go": GO_PARSER, ...more }).stage({
    "internal/parser/git.go": `${GO_PARSER}\nfunc ParseCommitHistory() ([]Commit, error) {\n\treturn nil, nil\n}\n`,
  });
}

export function summaryOf(repo: Repo, ...flags: string[]) {
  const { code, stdout, stderr } = repo.gitmit(["propose", "--summary", ...flags]);
  if (code !== 0) throw new Error(`exit ${code}: ${stderr}`);
  return stdout.trimEnd();
}

export function reportOf(repo: Repo, flags: string[] = [], env: Record<string, string> = {}) {
  return JSON.parse(repo.gitmit(["propose", "--format", "json", ...flags], { env }).stdout);
}

export function writeScript(repo: Repo, path: string, script: string) {
  repo.write({ [path]: `#!/bin/sh\n${script}\n` });
  chmodSync(join(repo.root, path), 0o755);
  return join(repo.root, path);
}
