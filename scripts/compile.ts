import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const ROOT: string = dirname(import.meta.dir);
export const BINARY: string = join(ROOT, "dist", process.platform === "win32" ? "gitmit.exe" : "gitmit");

export const STARTUP_ORDER: string = join(ROOT, "scripts", "startup.order");

// The folder that gitmit runs in is somebody's repository: nothing in it may configure the runtime.
const SEALED = ["--compile", "--no-compile-autoload-dotenv", "--no-compile-autoload-bunfig"];
/** A run ends before a JIT warms up, so machine code takes about half the time of bytecode. */
const AHEAD_OF_TIME = ["--aot", "--trim", "--no-compile-function-source"];
const BYTECODE = ["--bytecode", "--format=esm", "--splitting", "--minify"];

const INPUTS = [
  "src/**",
  "grammars/**",
  "templates/**",
  "scripts/{compile.ts,startup.order}",
  "package.json",
  "package-lock.json",
];

/** Compiles the executable. It appears in one step, so a running copy is never half replaced. */
export function compile(target: string, { quick, record }: { quick?: boolean; record?: boolean } = {}): void {
  const partial = join(dirname(target), `.${process.pid}-gitmit.exe`);
  const order = record ? "--aot-record-order" : `--aot-order=${STARTUP_ORDER}`;
  const flags = [...SEALED, ...(quick ? BYTECODE : [...AHEAD_OF_TIME, order])];
  mkdirSync(dirname(target), { recursive: true });
  const build = Bun.spawnSync([process.execPath, "build", ...flags, "src/cli/main.ts", "--outfile", partial], {
    cwd: ROOT,
  });
  if (!build.success) {
    console.error(`${build.stdout}${build.stderr}`);
    process.exit(1);
  }
  renameSync(partial, target);
}

function fingerprint(): string {
  const paths = INPUTS.flatMap((pattern) => [...new Bun.Glob(pattern).scanSync(ROOT)]).sort();
  const hash = paths.reduce((seed, path) => Bun.hash.wyhash(readFileSync(join(ROOT, path)), seed), 0n);
  return `${hash} ${statSync(BINARY, { throwIfNoEntry: false })?.mtimeMs}`;
}

/** Builds dist/gitmit unless it was built from exactly these sources. */
export function ensureBuilt(): void {
  const stamp = join(ROOT, "node_modules", ".built-from");
  if (statSync(stamp, { throwIfNoEntry: false }) && readFileSync(stamp, "utf8") === fingerprint()) return;
  console.error("Building gitmit…");
  compile(BINARY);
  writeFileSync(stamp, fingerprint());
}
