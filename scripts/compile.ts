import { mkdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";

export const ROOT: string = dirname(import.meta.dir);
export const BINARY: string = join(ROOT, "dist", process.platform === "win32" ? "gitmit.exe" : "gitmit");

const FLAGS = [
  "--compile",
  "--bytecode",
  "--format=esm",
  "--splitting",
  "--minify",
  // The folder that gitmit runs in is somebody's repository: nothing in it may configure the runtime.
  "--no-compile-autoload-dotenv",
  "--no-compile-autoload-bunfig",
];

/** Compiles the executable. It appears in one step, so a running copy is never half replaced. */
export function compile(target: string = BINARY): void {
  const partial = join(dirname(target), `.${process.pid}-gitmit.exe`);
  mkdirSync(dirname(target), { recursive: true });
  const build = Bun.spawnSync([process.execPath, "build", ...FLAGS, "src/cli/main.ts", "--outfile", partial], {
    cwd: ROOT,
  });
  if (!build.success) {
    console.error(`${build.stdout}${build.stderr}`);
    process.exit(1);
  }
  renameSync(partial, target);
}
