import { afterEach, expect, mock, spyOn, test } from "bun:test";
import { go } from "../../grammars/go.ts";
import { rust } from "../../grammars/rust.ts";
import { swift } from "../../grammars/swift.ts";
import { listing, openWith, WHOLE } from "./support.ts";

afterEach(() => mock.restore());

function spyOnAddon(language) {
  const grammar = language.grammar();
  spyOn(language, "grammar").mockReturnValue(grammar);
  return spyOn(grammar, "addon");
}

function breakAddon(language) {
  spyOnAddon(language).mockImplementation(() => {
    throw new Error("failed to map segment from shared object");
  });
}

test("uses the native engine, and loads only the grammars that are needed", async () => {
  const addons = [spyOnAddon(go), spyOnAddon(rust)];
  const outliner = await openWith("", ["a.go", "b.go", "notes.txt"]);
  expect([outliner.engine, outliner.fallbackReason]).toEqual(["native", undefined]);
  expect(addons.map((addon) => addon.mock.calls.length)).toEqual([1, 0]);
});

test("falls back to WebAssembly when an addon does not load, and says why", async () => {
  breakAddon(go);
  const outliner = await openWith("", ["a.go"]);
  expect(outliner.engine).toBe("wasm");
  expect(outliner.fallbackReason).toContain("failed to map segment");
  expect(listing(outliner.outline("a.go", "func Run() {}\n", WHOLE))).toEqual(["1-1    public function Run ()"]);
});

test.each([
  ["native", "failed to map segment"],
  ["fast", "native or wasm"],
])("cannot start with GITMIT_PARSER=%s then", async (value, advice) => {
  breakAddon(go);
  const failure = { kind: "cannot-start", message: expect.stringContaining(advice) };
  await expect(openWith(value, ["a.go"])).rejects.toMatchObject(failure);
});

test.each([
  ["", "native"],
  ["native", "native"],
  ["wasm", "wasm"],
])("leaves only Swift unparsed without its addon, under GITMIT_PARSER=%p", async (value, engine) => {
  breakAddon(swift);
  const outliner = await openWith(value, ["a.swift", "a.go"]);
  expect([outliner.engine, outliner.parses("a.swift"), outliner.parses("a.go")]).toEqual([engine, false, true]);
  expect((await openWith(value, ["a.swift"])).engine).toBe("none");
});

test("parses Swift natively beside a language that fell back", async () => {
  breakAddon(go);
  const outliner = await openWith("", ["a.swift", "a.go"]);
  expect([outliner.engine, outliner.parses("a.swift")]).toEqual(["wasm", true]);
});
