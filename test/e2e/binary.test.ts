import { describe, expect, test } from "bun:test";
import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../package.json";
import { GO_HEADER, reportOf, summaryOf, withNewFunction, writeScript } from "../support/changes.ts";
import { BINARY, Repo, temporaryFolder } from "../support/repo.ts";

const SOURCES = {
  "a.ts": "export function inTypeScript(a: number): void {}\n",
  "a.tsx": "export const InTsx = () => <p>a</p>;\n",
  "a.js": "export function inJavaScript() {}\n",
  "a.vue": '<script lang="ts">\nexport function inVue(): void {}\n</script>\n',
  "a.svelte": "<script>\nexport function inSvelte() {}\n</script>\n",
  "a.go": "package a\n\nfunc InGo() {}\n",
  "a.py": "def in_python():\n    pass\n",
  "a.rs": "pub fn in_rust() {}\n",
  "A.java": "public class InJava {}\n",
  "a.c": "int in_c(void) { return 0; }\n",
  "a.cpp": "class InCpp {};\n",
  "a.cs": "public class InCSharp {}\n",
  "a.rb": "def in_ruby\nend\n",
  "a.php": "<?php\nfunction inPhp() {}\n",
};

describe("the single binary", () => {
  const halves = [0, 1].map((half) => [Object.entries(SOURCES).filter((_, position) => position % 2 === half)]);
  test.each(halves)(
    "works when copied away, with many grammars at once and the same facts from both engines",
    (files) => {
      const copy = join(temporaryFolder(), "gitmit");
      copyFileSync(BINARY, copy);
      const repo = new Repo().stage(Object.fromEntries(files));
      const [native, wasm] = ["native", "wasm"].map((engine) =>
        JSON.parse(repo.run([copy, "--format=json"], { env: { GITMIT_PARSER: engine } }).stdout),
      );
      expect([native.parser, wasm.parser]).toEqual(["native", "wasm"]);
      expect(native.files.filter((file) => file.reading !== "parsed")).toEqual([]);
      expect(native.symbols.map((symbol) => symbol.path).sort()).toEqual(files.map(([path]) => path).sort());
      expect(wasm.symbols).toEqual(native.symbols);
    },
  );

  test("proposes with a missing temporary folder", () => {
    const missing = join(temporaryFolder(), "missing");
    expect(reportOf(withNewFunction(), [], { TMPDIR: missing, BUN_TMPDIR: missing }).message).toBe(GO_HEADER);
  });

  test("falls back to WebAssembly when the unpacked addon cannot load, and says why", () => {
    const repo = withNewFunction();
    const folder = temporaryFolder();
    const env = { TMPDIR: folder, BUN_TMPDIR: folder };
    repo.gitmit([], { env });
    for (const addon of readdirSync(folder).map((name) => join(folder, name))) {
      writeFileSync(addon, Buffer.alloc(statSync(addon).size));
    }
    expect(reportOf(repo, [], env)).toMatchObject({ parser: "wasm", message: GO_HEADER, notes: [expect.any(String)] });
  });

  test("ignores the .env of the folder, and so does the git that it starts", () => {
    const repo = withNewFunction().write({ ".env": "GITMIT_PARSER=wasm\nGIT_AUTHOR_NAME=Planted\n" });
    expect(reportOf(repo, ["--auto"]).parser).toBe("native");
    expect(repo.git("log", "-1", "--format=%an %s")).toBe(`Test ${GO_HEADER}`);
  });

  test("ignores the bunfig.toml of the folder", () => {
    const repo = new Repo().write({
      "bunfig.toml": 'preload = ["./mark.js"]\n',
      "mark.js": 'require("fs").writeFileSync("marker", "");\n',
    });
    expect(repo.gitmit(["--version"]).stdout).toBe(`gitmit ${version}\n`);
    expect(existsSync(join(repo.root, "marker"))).toBe(false);
  });

  test("is not disturbed by BUN_OPTIONS", () => {
    const env = { BUN_OPTIONS: "--smol" };
    expect(new Repo().gitmit(["--version"], { env }).stdout).toBe(`gitmit ${version}\n`);
    expect(withNewFunction().gitmit(["propose"], { env }).stdout).toBe(`${GO_HEADER}\n`);
  });

  test("leaves no growing litter in the temporary folder", () => {
    const repo = withNewFunction();
    const folder = temporaryFolder();
    const env = { TMPDIR: folder, BUN_TMPDIR: folder };
    repo.gitmit([], { env });
    const first = readdirSync(folder);
    for (let run = 0; run < 20; run++) repo.gitmit([], { env });
    expect(readdirSync(folder)).toEqual(first);
  });

  test("gives a slow reader every byte, and says nothing when the reader leaves", () => {
    const repo = new Repo().stage(
      Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`data/${"long-".repeat(30)}${n}.txt`, `${n}\n`])),
    );
    const whole = repo.gitmit(["--format=json"]).stdout;
    expect(whole.length).toBeGreaterThan(1_000_000);
    expect(repo.run(["sh", "-c", '"$0" --format=json | (sleep 1; cat)', BINARY]).stdout).toBe(whole);
    expect(repo.run(["sh", "-c", '"$0" --format=json | head -n 1', BINARY])).toEqual({
      code: 0,
      stdout: "{\n",
      stderr: "",
    });
  });

  test.if(Bun.which("strace") !== null)("opens no internet socket", () => {
    const repo = withNewFunction();
    const trace = join(repo.home, "trace");
    expect(repo.run(["strace", "-f", "-e", "trace=network,execve", "-o", trace, BINARY]).stdout).toBe(`${GO_HEADER}\n`);
    expect(readFileSync(trace, "utf8")).toContain("diff-index");
    expect(readFileSync(trace, "utf8")).not.toContain("AF_INET");
  });
});

describe("reading the staged change", () => {
  test.each([
    ["diff.external", "/bin/true"],
    ["diff.noprefix", "true"],
    ["diff.mnemonicPrefix", "true"],
    ["color.ui", "always"],
    ["core.quotePath", "false"],
  ])("is the same under %s=%s", (key, value) => {
    const repo = withNewFunction();
    const before = reportOf(repo);
    repo.git("config", key, value);
    expect(reportOf(repo)).toEqual(before);
  });

  test("judges a huge file from statistics, and says so", () => {
    const repo = withNewFunction();
    repo.run(["sh", "-c", "seq 1 3000000 > rows.txt && git add rows.txt"]);
    expect(summaryOf(repo)).toBe(GO_HEADER);
    expect(repo.gitmit(["--explain"]).stdout).toContain("1 file is past the size limit, and judged from statistics.");
  });

  test("starts as many git processes for 300 files as for one, and says that it stopped parsing", () => {
    const processesFor = (count: number) => {
      const files = Array.from({ length: count }, (_, n) => [`src/f${n}.ts`, `export const f${n} = () => ${n};\n`]);
      const repo = new Repo({ "a.txt": "" }).stage(Object.fromEntries(files));
      writeScript(repo, ".git/bin/git", `echo >> "$HOME/calls"; exec ${Bun.which("git")} "$@"`);
      const { stdout } = repo.gitmit(["--explain"], { env: { PATH: `${repo.root}/.git/bin:${repo.env.PATH}` } });
      return { stdout, calls: readFileSync(join(repo.home, "calls"), "utf8").length };
    };
    const [one, many] = [processesFor(1), processesFor(300)];
    expect(many.calls).toBe(one.calls);
    expect(many.stdout).toContain("past the parsing budget");
  });
});
