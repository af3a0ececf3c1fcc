import { ensureBuilt, ROOT } from "./compile.ts";

await ensureBuilt();
const run = Bun.spawnSync([process.execPath, "test", "--timeout=60000", ...process.argv.slice(2)], {
  cwd: ROOT,
  stdio: ["ignore", "inherit", "inherit"],
});
process.exit(run.exitCode);
