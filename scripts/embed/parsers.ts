import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { BunPlugin } from "bun";
import { machineOf } from "./machine.ts";

/** Only the fallback reads WebAssembly, so it may as well take an eighth of the room. */
export const compressedWasm: BunPlugin = {
  name: "compressed WebAssembly",
  setup(build): void {
    build.onLoad({ filter: /\.wasm$/ }, async ({ path }) => ({
      contents: await Bun.zstdCompress(readFileSync(path), { level: 5 }),
      loader: "file",
    }));
  },
};

/** Some grammars ship an x86-64 file as their arm64 addon. Loading one throws instead, which starts the fallback. */
export function addonsFor(machine: string): BunPlugin {
  return {
    name: "addons of one machine",
    setup(build): void {
      build.onLoad({ filter: /\.node$/ }, ({ path }) => {
        if (machineOf(readFileSync(path)) === machine) return undefined;
        const reason = `${basename(path)} is not built for ${machine}`;
        console.error(`${reason}: WebAssembly stands in for it.`);
        return { contents: `module.exports = {}; throw new Error(${JSON.stringify(reason)});`, loader: "js" };
      });
    },
  };
}
