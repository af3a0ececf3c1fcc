import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Repo } from "./repo.ts";

export const CHANGE = { "src/cache.ts": "export function evictOldest() {}\n" };

/** A repository under Conventional Commits, with a change staged. */
export function stagedRepo() {
  return new Repo({ ".gitmit.yaml": "extends: conventional\n", "README.md": "# Cache\n" }).stage(CHANGE);
}

export function install(repo: Repo, ...args: string[]) {
  const { code, stderr } = repo.gitmit(["hook", "install", ...args]);
  if (code !== 0) throw new Error(stderr);
  return repo;
}

export function statusOf(repo: Repo, name: string) {
  return JSON.parse(repo.gitmit(["hook", "status", name, "--format", "json"]).stdout).hooks[0];
}

export function read(repo: Repo, path: string) {
  return readFileSync(resolve(repo.root, path), "utf8");
}

export function writeProgram(repo: Repo, path: string, body: string) {
  const full = resolve(repo.root, path);
  mkdirSync(dirname(full), { recursive: true });
  writeFileSync(full, `#!/bin/sh\n${body}\n`);
  chmodSync(full, 0o755);
  return full;
}

export function commitWith(repo: Repo, message: string, env: Record<string, string> = {}) {
  return repo.run(["git", "commit", "--allow-empty", "-m", message], { env });
}

/** Runs git with an editor that records what it was shown, then puts `firstLine` in place of the first line. */
export function edit(repo: Repo, args: string[], firstLine?: string, cwd?: string) {
  const seen = join(repo.home, "seen");
  const typing = firstLine === undefined ? "" : '{ printf "%s\\n" "$LINE"; sed 1d "$HOME/seen"; } >"$1"';
  const editor = writeProgram(repo, join(repo.home, "editor"), `cp "$1" "$HOME/seen"\n${typing}`);
  writeFileSync(seen, "");
  const result = repo.run(["git", ...args], { cwd, env: { GIT_EDITOR: editor, LINE: firstLine ?? "" } });
  return { ...result, seen: read(repo, seen) };
}

/** Every hook file's name, mode and bytes, with whatever lies beside the folder under its name. */
export function snapshot(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.startsWith("hooks"));
  return names.sort().map((name) => {
    const [path, entry] = [join(folder, name), lstatSync(join(folder, name))];
    return [
      name,
      entry.mode,
      entry.isSymbolicLink() ? readlinkSync(path) : entry.isFile() && readFileSync(path, "hex"),
    ];
  });
}
