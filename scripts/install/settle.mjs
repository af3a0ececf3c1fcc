// Turns an installed package's command into the native executable, so that no run pays for Node.
import { spawnSync } from "node:child_process";
import { accessSync, constants, cpSync, existsSync, linkSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { BINARY, fingerprint, isBuilt, markBuilt, ROOT } from "../built.mjs";

const COMMAND = join(ROOT, "bin", "gitmit");

/** npm never packs a lock file. */
export const isCheckout = existsSync(join(ROOT, "package-lock.json"));

function stop(message) {
  console.error(`gitmit: ${message}`);
  process.exit(64);
}

function canWrite() {
  try {
    accessSync(ROOT, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function buildIn(folder) {
  const script = join(folder, "scripts", "bun.mjs");
  // Standard output belongs to the command that the user asked for.
  return spawnSync(process.execPath, [script, "scripts/build.ts"], { stdio: ["ignore", 2, 2] }).status === 0;
}

/** Builds in a copy, so that the build tools are not left behind and two first runs do not meet. */
function buildAside() {
  const folder = mkdtempSync(join(tmpdir(), "gitmit-build-"));
  const partial = join(ROOT, "dist", `.${process.pid}-${basename(BINARY)}`);
  try {
    cpSync(ROOT, folder, { recursive: true, filter: (path) => path !== join(ROOT, "dist") });
    if (!buildIn(folder)) return false;
    cpSync(join(folder, relative(ROOT, BINARY)), partial);
    renameSync(partial, BINARY);
    markBuilt(fingerprint());
    return true;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function build() {
  if (!canWrite()) stop(`${ROOT} is not built yet, and is read-only.\nRun "gitmit --version" once as its owner.`);
  console.error("gitmit: building the executable for this machine, once.");
  const isDone = isCheckout ? buildIn(ROOT) : buildAside();
  if (!isDone) stop("the build failed, for the reason above. It needs npm and its registry.");
}

function replaceCommand() {
  const partial = `${COMMAND}.${process.pid}`;
  try {
    linkSync(BINARY, partial);
  } catch {
    cpSync(BINARY, partial);
  }
  renameSync(partial, COMMAND);
  // Renaming one link of a file over another leaves both.
  rmSync(partial, { force: true });
}

/** The path of the executable. It is built first, unless the package came with the one for this machine. */
export function settle() {
  if (!isBuilt()) build();
  // On Windows, npm's shim hands the command to Node whatever it holds.
  if (isCheckout || process.platform === "win32" || !canWrite()) return BINARY;
  replaceCommand();
  return COMMAND;
}
