import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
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

/**
 * Some grammars ship no arm64 addon, or an x86-64 file in its place. Loading one throws instead, which starts the
 * fallback.
 */
export function addonsFor(machine: string): BunPlugin {
  const failing = (path: string): Bun.OnLoadResult => {
    const reason = `${basename(path)} is not built for ${machine}`;
    console.error(`${reason}: the fallback stands in for it.`);
    return { contents: `module.exports = {}; throw new Error(${JSON.stringify(reason)});`, loader: "js" };
  };
  return {
    name: "addons of one machine",
    setup(build): void {
      build.onResolve({ filter: /\/prebuilds\/.*\.node$/ }, ({ path, importer }) =>
        isInstalled(path, importer) ? undefined : { path, namespace: "missing-addon" },
      );
      build.onLoad({ filter: /./, namespace: "missing-addon" }, ({ path }) => failing(path));
      build.onLoad({ filter: /\.node$/ }, ({ path }) =>
        machineOf(readFileSync(path)) === machine ? undefined : failing(path),
      );
    },
  };
}

function isInstalled(path: string, importer: string): boolean {
  try {
    return Boolean(Bun.resolveSync(path, dirname(importer)));
  } catch {
    return false;
  }
}
