import { Terminal as Screen } from "@xterm/headless";
import { BINARY, type Repo } from "./repo.ts";

export const KEY = { enter: "\r", down: "\x1b[B", up: "\x1b[A", escape: "\x1b", interrupt: "\x03", backspace: "\x7f" };

interface Options {
  columns?: number;
  rows?: number;
  env?: Record<string, string>;
  command?: string[];
}

/** The compiled binary in a real pseudo-terminal, with a screen to read. */
export class Terminal {
  /** Every byte that was drawn. */
  raw = "";
  readonly child;
  private readonly screen;

  constructor(repo: Repo, args: string[], { columns = 100, rows = 50, env, command = [BINARY] }: Options = {}) {
    this.screen = new Screen({ cols: columns, rows, allowProposedApi: true });
    this.child = Bun.spawn([...command, ...args], {
      cwd: repo.root,
      env: { ...repo.env, TERM: "xterm-256color", ...env },
      terminal: {
        cols: columns,
        rows,
        data: (_terminal, bytes) => {
          this.raw += Buffer.from(bytes).toString();
          this.screen.write(Uint8Array.from(bytes));
        },
      },
    });
  }

  text() {
    const { active } = this.screen.buffer;
    return Array.from({ length: active.length }, (_, row) => active.getLine(row)?.translateToString(true))
      .join("\n")
      .trimEnd();
  }

  async waitFor(wanted: string | RegExp) {
    for (let tries = 0; tries < 3000; tries++) {
      if (typeof wanted === "string" ? this.text().includes(wanted) : wanted.test(this.text())) return this;
      await Bun.sleep(10);
    }
    this.child.kill();
    throw new Error(`The screen never showed ${wanted}:\n${this.text()}`);
  }

  async answer(question: string | RegExp, ...keys: string[]) {
    await this.waitFor(question);
    for (const key of keys) {
      this.child.terminal?.write(key);
      await Bun.sleep(15);
    }
    return this;
  }

  async exit() {
    const code = await this.child.exited;
    await Bun.sleep(30);
    this.child.terminal?.close();
    return code;
  }
}
