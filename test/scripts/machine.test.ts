import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { machineOf } from "../../scripts/embed/machine.ts";

const addon = (name, machine) =>
  readFileSync(new URL(`../../node_modules/${name}/prebuilds/${machine}/${name}.node`, import.meta.url));

test.each(["linux-x64", "linux-arm64", "darwin-x64", "darwin-arm64", "win32-x64", "win32-arm64"])(
  "recognises an addon for %s",
  (machine) => expect(machineOf(addon("tree-sitter", machine))).toBe(machine),
);

test("goes by the header, not the folder", () => {
  expect(machineOf(addon("tree-sitter-go", "linux-arm64"))).toBe("linux-x64");
});

test.each(["", "#!/usr/bin/env node\n".repeat(9), "MZ".repeat(99)])("takes text for no machine", (text) => {
  expect(machineOf(Buffer.from(text))).toBeUndefined();
});
