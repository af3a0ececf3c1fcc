import { mkdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { BINARY, fingerprint, HOST, isBuilt, markBuilt, ROOT } from "./built.mjs";
import { interpretedClients } from "./embed/ai-clients.ts";
import { addonsFor, compressedWasm } from "./embed/parsers.ts";

export { BINARY, ROOT };
export const ENTRY: string = join(ROOT, "src", "cli", "main.ts");
export const STARTUP_ORDER: string = join(ROOT, "scripts", "startup.order");

/** Bun for another machine. Only bytecode can be built for one. */
export interface Runtime {
  machine: string;
  target: Bun.Build.CompileTarget;
  executablePath: string;
}

interface Settings extends Partial<Bun.BuildConfig> {
  /** Bun's published types do not have the ahead-of-time options yet. */
  compile: Bun.CompileBuildOptions & Record<string, unknown>;
}

// The folder that gitmit runs in is somebody's repository: nothing in it may configure the runtime.
const SEALED = { autoloadDotenv: false, autoloadBunfig: false };

/** The compiler cannot see through the `eval` in web-tree-sitter, so it would keep these parts of Bun. */
const UNUSED = "archive bundler ffi html-rewriter image inspector markdown redis serve shell sql test".split(" ");

/** A run ends before a JIT warms up, so machine code takes about half the time of bytecode. */
async function aheadOfTime(record: boolean): Promise<Settings> {
  const order = record ? { aotRecordOrder: true } : { aotOrder: STARTUP_ORDER };
  return {
    compile: { ...SEALED, aot: true, trim: { remove: UNUSED }, functionSource: false, ...order },
    plugins: [await interpretedClients(join(ROOT, "src", "ai", "clients"))],
  };
}

function bytecode(runtime?: Runtime): Settings {
  const foreign = runtime && { target: runtime.target, executablePath: runtime.executablePath };
  return { compile: { ...SEALED, ...foreign }, bytecode: true, splitting: true, minify: true };
}

/** Compiles the executable. It appears in one step, so a running copy is never half replaced. */
export async function compile(
  target: string,
  { quick, record = false, runtime }: { quick?: boolean; record?: boolean; runtime?: Runtime } = {},
): Promise<void> {
  const partial = join(dirname(target), `.${process.pid}-gitmit.exe`);
  const settings = quick || runtime ? bytecode(runtime) : await aheadOfTime(record);
  mkdirSync(dirname(target), { recursive: true });
  await Bun.build({
    ...settings,
    entrypoints: [ENTRY],
    target: "bun",
    format: "esm",
    compile: { ...settings.compile, outfile: partial },
    plugins: [compressedWasm, addonsFor(runtime?.machine ?? HOST), ...(settings.plugins ?? [])],
  });
  renameSync(partial, target);
}

/** Builds dist/gitmit unless it was built from exactly these sources. */
export async function ensureBuilt(): Promise<void> {
  if (isBuilt()) return;
  console.error("Building gitmit…");
  const sources = fingerprint();
  await compile(BINARY);
  markBuilt(sources);
}
