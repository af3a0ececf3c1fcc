// Installs the locked packages when they are missing or stale, then runs the pinned Bun with the given arguments.
// Plain JavaScript, because Node runs it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BINARY, ROOT } from "./built.mjs";

const windows = process.platform === "win32";

function npm(...command) {
  // An npm that runs this hands its own settings down, and a packed copy has no .npmrc.
  const place = ["--global=false", "--location=project", "--prefix=.", "--dry-run=false"];
  const wanted = ["--include=dev", "--include=optional", "--legacy-peer-deps", "--ignore-scripts"];
  const flags = [...command, ...place, ...wanted, "--no-audit", "--no-fund"];
  const { status } = spawnSync("npm", flags, { cwd: ROOT, stdio: ["ignore", 2, 2], shell: windows });
  if (status !== 0) process.exit(status ?? 1);
}

function install() {
  const lockFile = join(ROOT, "package-lock.json");
  // A packed copy has no lock file either, but package.json pins each version.
  if (!existsSync(lockFile)) return npm("install", "--no-package-lock");
  const stamp = join(ROOT, "node_modules", ".installed-lock");
  const lock = createHash("sha256").update(readFileSync(lockFile)).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  npm("ci");
  writeFileSync(stamp, lock);
  // Other packages make another executable.
  rmSync(BINARY, { force: true });
}

// The `bun` package only links its executable in an install script, so take it from the platform package.
function findBun() {
  const folder = join(ROOT, "node_modules", "@oven");
  const found = (existsSync(folder) ? readdirSync(folder) : [])
    .map((name) => join(folder, name, "bin", windows ? "bun.exe" : "bun"))
    .find((path) => spawnSync(path, ["--version"]).status === 0);
  if (found) return found;
  console.error(`No Bun package runs on ${process.platform}-${process.arch}.`);
  process.exit(1);
}

install();
process.exit(spawnSync(findBun(), process.argv.slice(2), { cwd: ROOT, stdio: "inherit" }).status ?? 1);
