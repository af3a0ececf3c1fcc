// Records what a release stores and offers, for the tests beside this file:
//   GITMIT_TEST_BINARY=PATH node scripts/bun.mjs test/compatibility/record.ts RELEASE
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ASKS, CLEAR, enterUntil } from "../support/compose.ts";
import { commitWith, install, writeProgram } from "../support/hooks.ts";
import { BINARY, type Repo, removeTemporaryFolders } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";
import {
  CI_COMMAND,
  EARLIER_HOOK,
  jsonKeys,
  MESSAGE,
  project,
  REJECTED,
  RELEASES,
  ROOT_MARK,
  SETTINGS,
  SUBJECT,
} from "./scenarios.ts";

/** Each with the files that it leaves. `~/` is the home folder. */
const STORES: Record<string, [glob: string, store: (repo: Repo) => unknown]> = {
  draft: [
    ".git/gitmit/draft",
    (repo) => {
      writeProgram(repo, ".git/hooks/pre-commit", "exit 1");
      repo.gitmit(["commit", "--yes", "-m", MESSAGE]);
    },
  ],
  rejected: [".git/gitmit/rejected*", (repo) => commitWith(install(repo, "commit-msg"), REJECTED)],
  answers: [
    ".git/gitmit/draft-answers.json",
    async (repo) => {
      const terminal = await enterUntil(new Terminal(repo, ["commit"]), "type", "subject");
      await terminal.answer(ASKS.subject, CLEAR, SUBJECT, KEY.enter);
      await (await terminal.answer(ASKS.body, KEY.interrupt)).exit();
    },
  ],
  rewordings: [
    ".git/gitmit/reword/*",
    (repo) => repo.write({ ".git/refs/heads/feat/12-cache.lock": "" }).gitmit(["reword", "--yes"]),
  ],
  trust: [
    "{.gitmit.yaml,~/.local/state/gitmit/*}",
    (repo) => {
      repo.gitmit(["config", "set", "commit.ciCommand", CI_COMMAND]);
      repo.gitmit(["config", "trust", "--yes"]);
    },
  ],
  hooks: [
    ".git/hooks*/*",
    (repo) => {
      writeProgram(repo, ".git/hooks/commit-msg", "");
      install(repo.write({ ".git/hooks/commit-msg": EARLIER_HOOK }), "prepare-commit-msg", "commit-msg", "pre-push");
    },
  ],
  committedHooks: [
    ".githooks/*",
    (repo) => {
      repo.git("config", "core.hooksPath", ".githooks");
      install(repo, "prepare-commit-msg", "commit-msg", "pre-push");
    },
  ],
  backups: [
    ".git/refs/gitmit/**",
    (repo) => {
      repo.gitmit(["rollback", "--yes"]);
      repo.gitmit(["amend", "--scope", "store", "--yes"]);
    },
  ],
  config: [
    "{.gitmit*.yaml,~/.config/gitmit/*}",
    (repo) => {
      rmSync(join(repo.root, ".gitmit.yaml"));
      repo.gitmit(["init", "--preset", "angular"]);
      for (const setting of SETTINGS) repo.gitmit(["config", "set", ...setting]);
    },
  ],
};

/** A hook names its executable. It gets one that no machine has, and the checksum that goes with that. */
function withoutExecutable(text: string) {
  if (!text.includes(BINARY)) return text;
  const script = text.replace(BINARY, "/nonexistent/gitmit");
  const checksum = Bun.hash.crc32(script.replace(/^# Written by .*\n/m, "")).toString(16);
  return script.replace(/(?<=hook install \()\w+/, checksum);
}

function filesOf(repo: Repo, pattern: string) {
  const glob = new Bun.Glob(pattern);
  const under = (cwd: string, prefix: string) =>
    [...new Bun.Glob("**").scanSync({ cwd, dot: true })]
      .filter((path) => glob.match(prefix + path))
      .sort()
      .map((path) => {
        const text = readFileSync(join(cwd, path), "utf8");
        return [prefix + path, withoutExecutable(text).replaceAll(repo.root, ROOT_MARK)];
      });
  return Object.fromEntries([...under(repo.root, ""), ...under(repo.home, "~/")]);
}

/** By command and alias: its flags, their fixed values and its actions, as the fish completions list them. */
function commandWords() {
  const script = project().gitmit(["completions", "fish"]).stdout;
  const words: Record<string, string[]> = {};
  for (const [, names, options] of script.matchAll(/^complete -c gitmit -n '__gitmit_in ([\w -]+)[^']*' (.*)/gm)) {
    const [spec] = options.split(" -d ");
    const flags = [...spec.matchAll(/-([ls]) (\S+)/g)].map(([, kind, name]) => (kind === "l" ? "--" : "-") + name);
    const values = /-a '([\w -]+)'/.exec(spec)?.[1].split(" ") ?? [];
    const found = [...flags, ...values.map((value) => (flags[0] ? `${flags[0]}=${value}` : value))];
    if (names !== "help") words[names] = [...(words[names] ?? []), ...found];
  }
  return words;
}

const [, , release] = process.argv;
if (!release) throw new Error("Name the release.");
const stored: Record<string, unknown> = {};
for (const [name, [pattern, store]] of Object.entries(STORES)) {
  const repo = project();
  await store(repo);
  stored[name] = filesOf(repo, pattern);
}
mkdirSync(join(RELEASES, release), { recursive: true });
for (const [name, data] of Object.entries({ stored, commands: commandWords(), "json-keys": jsonKeys() })) {
  writeFileSync(join(RELEASES, release, `${name}.json`), `${JSON.stringify(data, null, 2)}\n`);
}
removeTemporaryFolders();
