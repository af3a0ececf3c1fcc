import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const BINARY = process.env.GITMIT_TEST_BINARY ?? join(import.meta.dir, "../../dist/gitmit");

const folders: string[] = [];

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "gitmit-test-")));
  folders.push(folder);
  return folder;
}

export function removeTemporaryFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** File contents by path; `null` deletes the file. */
export type Files = Record<string, string | Uint8Array | null>;

interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  stdin?: string;
}

/** A real repository in a temporary folder, with a HOME of its own. */
export class Repo {
  readonly home = temporaryFolder();
  readonly root = temporaryFolder();
  readonly env: Record<string, string> = {
    PATH: process.env.PATH ?? "",
    HOME: this.home,
    GIT_CONFIG_NOSYSTEM: "1",
    LC_ALL: "C.UTF-8",
  };

  /** With files, they become the first commit. */
  constructor(files?: Files) {
    writeFileSync(join(this.home, ".gitconfig"), "[user]\nname = Test\nemail = test@example.invalid\n");
    this.git("init", "--quiet", "--initial-branch=main", "--template=");
    if (files) this.commit("chore: start", files);
  }

  run(command: string[], options: RunOptions = {}) {
    const result = Bun.spawnSync(command, {
      cwd: options.cwd ?? this.root,
      env: { ...this.env, ...options.env },
      stdin: options.stdin === undefined ? "ignore" : Buffer.from(options.stdin),
    });
    return { code: result.exitCode, stdout: result.stdout.toString(), stderr: result.stderr.toString() };
  }

  git(...args: string[]) {
    const result = this.run(["git", ...args]);
    if (result.code !== 0) throw new Error(`git ${args.join(" ")}: ${result.stderr}${result.stdout}`);
    return result.stdout.trimEnd();
  }

  gitmit(args: string[] = [], options: RunOptions = {}) {
    return this.run([BINARY, ...args], options);
  }

  write(files: Files) {
    for (const [path, content] of Object.entries(files)) {
      const full = join(this.root, path);
      if (content === null) {
        rmSync(full);
      } else {
        mkdirSync(dirname(full), { recursive: true });
        writeFileSync(full, content);
      }
    }
    return this;
  }

  stage(files: Files) {
    this.write(files).git("add", "--all", "--force");
    return this;
  }

  commit(message: string, files: Files = {}) {
    this.stage(files).git("commit", "--quiet", "--allow-empty", "--message", message);
    return this;
  }

  lastMessage() {
    return this.git("log", "-1", "--format=%B");
  }
}
