import { afterEach, expect, mock, spyOn, test } from "bun:test";
import { go } from "../../grammars/go.ts";
import { rust } from "../../grammars/rust.ts";
import { listing, openWith, WHOLE } from "./support.ts";

afterEach(() => mock.restore());

function spyOnAddon(language) {
  const grammar = language.grammar();
  spyOn(language, "grammar").mockReturnValue(grammar);
  return spyOn(grammar, "addon");
}

function breakGoAddon() {
  spyOnAddon(go).mockImplementation(() => {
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
  breakGoAddon();
  const outliner = await openWith("", ["a.go"]);
  expect(outliner.engine).toBe("wasm");
  expect(outliner.fallbackReason).toContain("failed to map segment");
  expect(listing(outliner.outline("a.go", "func Run() {}\n", WHOLE))).toEqual(["1-1    public function Run ()"]);
});

test.each([
  ["native", "failed to map segment"],
  ["fast", "native or wasm"],
])("cannot start with GITMIT_PARSER=%s then", async (value, advice) => {
  breakGoAddon();
  const failure = { kind: "cannot-start", message: expect.stringContaining(advice) };
  await expect(openWith(value, ["a.go"])).rejects.toMatchObject(failure);
});
