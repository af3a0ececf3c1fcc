import { ROOT } from "./compile.ts";

const CHECKS = [
  ["node_modules/@biomejs/biome/bin/biome", "ci", "--colors=off", "--error-on-warnings", "."],
  ["node_modules/typescript/bin/tsc"],
];

const results = CHECKS.map((check) =>
  Bun.spawnSync(["node", ...check], { cwd: ROOT, stdio: ["ignore", "inherit", "inherit"] }),
);
process.exit(results.every((result) => result.success) ? 0 : 1);
