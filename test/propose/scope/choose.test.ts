import { describe, expect, test } from "bun:test";
import { type Facts, ROLES } from "../../../src/analysis/facts.ts";
import { roleOfPath } from "../../../src/analysis/roles.ts";
import { contextOf } from "../../../src/propose/context.ts";
import { chooseScope } from "../../../src/propose/scope/choose.ts";
import { factsOf } from "../../support/facts.ts";

type Past = [header: string, path: string];

const SAMPLE = await factsOf({ "a.txt": "a\n" }, { "a.txt": "b\n" });
const times = (count: number, ...commits: Past[]) => Array.from({ length: count }, () => commits).flat();

function choose(path: string, past: Past[], given: { type?: string; branch?: string } = {}) {
  const facts: Facts = { ...SAMPLE, files: SAMPLE.files.map((file) => ({ ...file, path, role: roleOfPath(path) })) };
  const history = past.map(([header, changed], age) => ({
    hash: `${age}`,
    header,
    author: "ana@example.com",
    automated: false,
    paths: [changed],
    fileCount: 1,
    roles: 1 << ROLES.indexOf(roleOfPath(changed)),
  }));
  const context = contextOf({ facts, history, author: "ana@example.com", branch: given.branch });
  return chooseScope(context, [])(given.type ?? "fix");
}

const NAMES = ["cart", "mail", "users", "search", "orders", "tax", "stock", "login", "export", "audit"];
const each = (commit: (name: string) => Past) => times(2, ...NAMES.map(commit));
const OWN_NAMES = times(8, ["fix(UI): x", "src/views/menu.ts"], ["fix(storage): x", "src/db/pool.ts"]);

describe("with history, the scope is", () => {
  test.each([
    ["the one that the file had, as it was spelled", "src/views/menu.ts", OWN_NAMES, "UI"],
    ["the one that the folder had", "src/db/query.ts", OWN_NAMES, "storage"],
    ["none where people use none", "src/pay/a.ts", each((name) => ["fix: x", `src/${name}/a.ts`]), ""],
    ["a file's name", "src/core/pay.ts", each((name) => [`fix(${name}): x`, `src/core/${name}.ts`]), "pay"],
    [
      "a package without its prefix",
      "crates/shop-pay/src/lib.rs",
      each((name) => [`fix(${name}): x`, `crates/shop-${name}/src/lib.rs`]),
      "pay",
    ],
    [
      "two levels of the path",
      "plugins/pay/client.go",
      each((name) => [`fix(plugins/${name}): x`, `plugins/${name}/client.go`]),
      "plugins/pay",
    ],
    [
      "a folder's path among areas",
      "internal/pay/card/card.go",
      [
        ...each((name) => [`${name}: x`, `${name}/a.go`]),
        ...each((name) => [`internal/${name}: x`, `internal/${name}/a.go`]),
      ],
      "internal/pay/card",
    ],
    [
      "a type's word among areas",
      "doc/a.md",
      [...times(3, ["doc: x", "doc/a.md"]), ...each((name) => [`${name}: x`, `${name}/a.go`])],
      "doc",
    ],
    ["none among plain headers", "src/pay/a.ts", each((name) => ["Mend it", `src/${name}/a.ts`]), ""],
  ] as [string, string, Past[], string][])("%s", (_, path, past, scope) => {
    expect(choose(path, past).scope).toBe(scope);
  });

  test("one for each type", () => {
    const past = times(10, ["fix(db): x", "src/db/pool.ts"], ["refactor: x", "src/db/pool.ts"]);
    expect(["fix", "refactor"].map((type) => choose("src/db/pool.ts", past, { type }).scope)).toEqual(["db", ""]);
  });

  test("the one of two that the branch names", () => {
    const past = times(10, ["fix(auth): x", "src/server.ts"], ["fix(cache): x", "src/server.ts"]);
    const scopes = ["fix/auth-loop", "fix/stale-cache"].map(
      (branch) => choose("src/server.ts", past, { branch }).scope,
    );
    expect(scopes).toEqual(["auth", "cache"]);
  });

  test("never one that is merely frequent, a container or unprintable", () => {
    expect(choose("src/pay/a.ts", times(30, ["fix(ui): x", "src/views/menu.ts"])).scope).not.toBe("ui");
    expect(
      choose(
        "src/a.ts",
        each((name) => [`fix(${name}): x`, `${name}/a.ts`]),
      ).scope,
    ).not.toBe("src");
    expect(choose("src/a.ts", times(30, ["fix(\x1b[31m): x", "src/a.ts"])).scope).not.toContain("\x1b");
  });

  test("not deps for code that dependency updates touched", () => {
    expect(choose("src/a.ts", times(30, ["fix(deps): x", "src/a.ts"])).scope).not.toBe("deps");
  });

  test("explained", () => {
    expect(choose("src/views/menu.ts", OWN_NAMES).reason).toBe("8 of 8 earlier commits on these files had it");
  });
});

describe("with little history, the scope is", () => {
  test.each([
    ["the folder", "src/pay/card/a.ts", [], "pay"],
    ["the folder inside a Python project's package", "src/shop/pay/a.py", [], "pay"],
    ["nothing at the top of that package", "src/shop/a.py", [], ""],
    ["the package, if it is one of several", "src/shop/pay/a.py", [["Start", "src/admin/a.py"]], "shop"],
    [
      "the folder inside one that holds all code",
      "shop/pay/a.py",
      NAMES.map((name) => ["Initial commit", `shop/${name}/a.py`]),
      "pay",
    ],
  ] as [string, string, Past[], string][])("%s", (_, path, past, scope) => {
    expect(choose(path, past).scope).toBe(scope);
  });
});
