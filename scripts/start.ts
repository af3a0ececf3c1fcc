import { BINARY, ensureBuilt } from "./compile.ts";

await ensureBuilt();
// npm runs scripts in the package's folder and names the user's own in INIT_CWD.
const run = Bun.spawnSync([BINARY, ...process.argv.slice(2)], {
  cwd: process.env.INIT_CWD ?? process.cwd(),
  stdio: ["inherit", "inherit", "inherit"],
});
process.exit(run.exitCode);
