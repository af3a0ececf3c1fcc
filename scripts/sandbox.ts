import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

type Environment = Record<string, string | undefined>;

/** A temporary home with a git identity, for running gitmit as a user would. It is removed on exit. */
export class Sandbox {
  readonly home: string = realpathSync(mkdtempSync(join(tmpdir(), "gitmit-sandbox-")));
  readonly env: Environment = { PATH: process.env.PATH, HOME: this.home };

  constructor() {
    process.on("exit", () => rmSync(this.home, { recursive: true, force: true }));
    writeFileSync(join(this.home, ".gitconfig"), "[user]\n\tname = A\n\temail = a@example.invalid\n");
  }

  /** Standard output. Throws if the command fails. */
  run(cwd: string, command: string[], more: Environment = {}): string {
    const { success, stdout, stderr } = Bun.spawnSync(command, { cwd, env: { ...this.env, ...more } });
    if (!success) throw new Error(`${command.join(" ")} failed: ${stderr}`);
    return stdout.toString().trim();
  }

  folder(name: string): string {
    mkdirSync(join(this.home, name), { recursive: true });
    return join(this.home, name);
  }

  repository(name: string): string {
    const cwd = this.folder(name);
    this.run(cwd, ["git", "init"]);
    return cwd;
  }

  stage(cwd: string, files: Record<string, string>): void {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    this.run(cwd, ["git", "add", "."]);
  }
}
