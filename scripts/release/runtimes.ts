import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, type Runtime } from "../compile.ts";

export interface Target {
  /** As it appears in the executable's name. */
  name: string;
  /** As in `${process.platform}-${process.arch}`. */
  machine: string;
  bun: Bun.Build.CompileTarget;
}

export const TARGETS: Target[] = [
  { name: "linux-x64", machine: "linux-x64", bun: "bun-linux-x64" },
  { name: "linux-arm64", machine: "linux-arm64", bun: "bun-linux-aarch64" },
  { name: "macos-x64", machine: "darwin-x64", bun: "bun-darwin-x64" },
  { name: "macos-arm64", machine: "darwin-arm64", bun: "bun-darwin-aarch64" },
  { name: "windows-x64.exe", machine: "win32-x64", bun: "bun-windows-x64" },
  { name: "windows-arm64.exe", machine: "win32-arm64", bun: "bun-windows-aarch64" },
];

const CACHE = join(ROOT, "node_modules", ".cache", "runtimes");

async function download(spec: string, destination: string): Promise<void> {
  mkdirSync(CACHE, { recursive: true });
  const tarball = join(CACHE, (await Bun.$`npm pack --silent ${spec}`.cwd(CACHE).text()).trim());
  const files = await new Bun.Archive(await Bun.file(tarball).bytes()).files("package/bin/bun*");
  const executable = files.get("package/bin/bun") ?? files.get("package/bin/bun.exe");
  if (!executable) throw new Error(`${spec} holds no executable.`);
  writeFileSync(`${destination}.partial`, await executable.bytes(), { mode: 0o755 });
  renameSync(`${destination}.partial`, destination);
  rmSync(tarball);
}

/** The target's edition of the Bun that is running, from its npm package. */
export async function runtimeOf({ machine, bun }: Target): Promise<Runtime> {
  const executablePath = join(CACHE, `${bun}-${Bun.version}`);
  if (!existsSync(executablePath)) await download(`@oven/${bun}@${Bun.version}`, executablePath);
  return { machine, target: bun, executablePath };
}
