// Installs the locked packages when they are missing or stale, then runs the pinned Bun with the given arguments.
// Plain JavaScript, because this is the one file that Node runs.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const windows = process.platform === "win32";

function install() {
  const stamp = join(root, "node_modules", ".installed-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  const flags = ["--include=dev", "--include=optional", "--no-audit", "--no-fund"];
  const { status } = spawnSync("npm", ["ci", ...flags], { cwd: root, stdio: ["ignore", 2, 2], shell: windows });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, lock);
}

// The `bun` package only links its executable in an install script, so take it from the platform package.
function findBun() {
  const folder = join(root, "node_modules", "@oven");
  const found = (existsSync(folder) ? readdirSync(folder) : [])
    .map((name) => join(folder, name, "bin", windows ? "bun.exe" : "bun"))
    .find((path) => spawnSync(path, ["--version"]).status === 0);
  if (found) return found;
  console.error(`No Bun package runs on ${process.platform}-${process.arch}.`);
  process.exit(1);
}

install();
process.exit(spawnSync(findBun(), process.argv.slice(2), { cwd: root, stdio: "inherit" }).status ?? 1);
