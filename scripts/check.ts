import { ROOT } from "./compile.ts";

const CHECKS = [
  ["node", "node_modules/@biomejs/biome/bin/biome", "ci", "--colors=off", "--error-on-warnings", "."],
  ["node", "node_modules/typescript/bin/tsc"],
  [process.execPath, "scripts/imports.ts"],
];

const results = CHECKS.map((check) => Bun.spawnSync(check, { cwd: ROOT, stdio: ["ignore", "inherit", "inherit"] }));
process.exit(results.every((result) => result.success) ? 0 : 1);
