// Installs gitmit in each documented way, with no Bun on PATH, and uses it outside the checkout. Needs a POSIX system.
// The git URL installs the last commit, and builds it.
import assert from "node:assert/strict";
import { copyFileSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { HOST } from "./built.mjs";
import { BINARY, ensureBuilt, ROOT } from "./compile.ts";
import { machineOf } from "./embed/machine.ts";
import { Sandbox } from "./sandbox.ts";

const sandbox = new Sandbox();

/** One folder with every program on PATH but Bun and gitmit. */
function otherPrograms(): string {
  const folder = sandbox.folder("programs");
  const seen = new Set(["bun", "bunx", "gitmit", "git-mit"]);
  for (const source of (process.env.PATH ?? "").split(delimiter).filter(existsSync)) {
    if (source.startsWith(join(ROOT, "node_modules"))) continue;
    for (const name of readdirSync(source).filter((name) => !seen.has(name))) {
      seen.add(name);
      symlinkSync(join(source, name), join(folder, name));
    }
  }
  return folder;
}

const programs = otherPrograms();
// npm needs the user's own settings to reach a registry, but not those that `npm run` took from this checkout.
const own = Object.entries(process.env).filter(([name]) => !name.startsWith("npm_"));
const npmEnv = { ...Object.fromEntries(own), PATH: programs };

/** Each installs into a folder, and returns where the commands are. */
const WAYS: Record<string, (folder: string) => string> = {
  copy(folder) {
    copyFileSync(BINARY, join(folder, "gitmit"));
    symlinkSync("gitmit", join(folder, "git-mit"));
    return folder;
  },
  tarball(folder) {
    const tarball = sandbox.run(ROOT, ["npm", "pack", "--silent", "--pack-destination", folder], npmEnv);
    sandbox.run(folder, ["npm", "install", "--global", "--prefix", folder, join(folder, tarball)], npmEnv);
    return join(folder, "bin");
  },
  // With scripts off, so that the first run has everything left to do.
  git(folder) {
    writeFileSync(join(folder, "package.json"), "{}\n");
    sandbox.run(folder, ["npm", "install", "--ignore-scripts", `git+${pathToFileURL(ROOT)}`], npmEnv);
    const bin = join(folder, "node_modules", ".bin");
    sandbox.run(folder, [join(bin, "gitmit"), "--version"], npmEnv);
    return bin;
  },
};

function use(way: string, bin: string): void {
  const cwd = sandbox.repository(`${way}-project`);
  const run = (...command: string[]): string => sandbox.run(cwd, command, { PATH: `${bin}${delimiter}${programs}` });
  sandbox.stage(cwd, { "src/sum.ts": "export const zero = 0;\n" });
  run("git", "commit", "--message", "feat: add zero");
  sandbox.stage(cwd, { "src/sum.ts": "export const zero = 0;\nexport function addAll() {}\n" });
  const header = run("gitmit", "propose", "--summary");
  assert.match(header, /addAll/);
  assert.equal(run("git", "mit", "propose", "--summary"), header);
  assert.equal(machineOf(readFileSync(join(bin, "gitmit"))), HOST, "The command is not the native executable.");
  run("gitmit", "hook", "install", "--yes");
  // An editor's git may have another PATH.
  sandbox.run(cwd, ["git", "commit"], { PATH: programs, GIT_EDITOR: "true" });
  assert.equal(run("git", "log", "-1", "--format=%s"), header);
  console.log(`${way}: gitmit, git mit and the hooks give "${header}"`);
}

await ensureBuilt();
const chosen = process.argv.slice(2);
for (const way of chosen.length > 0 ? chosen : Object.keys(WAYS)) {
  const install = WAYS[way];
  assert.ok(install, `"${way}" is not one of: ${Object.keys(WAYS).join(", ")}`);
  use(way, install(sandbox.folder(way)));
}
