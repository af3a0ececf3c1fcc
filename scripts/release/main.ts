// Writes dist/release/: an executable for each target, the licences, and the checksums of them all.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HOST } from "../built.mjs";
import { BINARY, compile, ensureBuilt, ROOT } from "../compile.ts";
import { machineOf } from "../embed/machine.ts";
import { thirdPartyNotices } from "./notices.ts";
import { runtimeOf, TARGETS, type Target } from "./runtimes.ts";

const FOLDER = join(ROOT, "dist", "release");

async function build(target: Target): Promise<void> {
  const path = join(FOLDER, `gitmit-${target.name}`);
  const isHost = target.machine === HOST;
  if (isHost) copyFileSync(BINARY, path);
  else await compile(path, { runtime: await runtimeOf(target) });
  if (machineOf(readFileSync(path)) !== target.machine) throw new Error(`${path} is not for ${target.machine}.`);
  const megabytes = Math.round(statSync(path).size / 1e6);
  console.error(`gitmit-${target.name}: ${megabytes} MB, ${isHost ? "machine code" : "bytecode"}`);
}

function checksumLine(name: string): string {
  return `${Bun.SHA256.hash(readFileSync(join(FOLDER, name)), "hex")}  ${name}\n`;
}

await ensureBuilt();
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const target of TARGETS) await build(target);
copyFileSync(join(ROOT, "LICENSE"), join(FOLDER, "LICENSE"));
writeFileSync(join(FOLDER, "THIRD-PARTY-NOTICES.txt"), await thirdPartyNotices());
writeFileSync(join(FOLDER, "SHA256SUMS"), readdirSync(FOLDER).sort().map(checksumLine).join(""));
console.error(`${FOLDER} is ready.`);
