import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { BunPlugin } from "bun";

async function scriptOf(path: string): Promise<string> {
  // The libraries' browser editions need nothing but `fetch`.
  const { outputs } = await Bun.build({ entrypoints: [path], target: "browser", format: "cjs", minify: true });
  const [script] = outputs;
  if (!script) throw new Error(`${path} gave no bundle.`);
  return `"use strict";${await script.text()}`;
}

/**
 * As machine code the AI libraries take 19 MB, to speed up one request that waits on a model anyway.
 * So each client in the folder is carried, with its library, as text that is interpreted on first use.
 */
export async function interpretedClients(folder: string): Promise<BunPlugin> {
  const scripts = new Map<string, string>();
  for (const name of readdirSync(folder)) scripts.set(join(folder, name), await scriptOf(join(folder, name)));
  return {
    name: "interpreted AI clients",
    setup(build): void {
      build.onLoad({ filter: /[\\/]ai[\\/]clients[\\/][^\\/]+\.ts$/ }, ({ path }) => ({
        contents: `const client = { exports: {} };
          new Function("module", "exports", ${JSON.stringify(scripts.get(path))})(client, client.exports);
          export const { complete } = client.exports;`,
        loader: "js",
      }));
    },
  };
}
