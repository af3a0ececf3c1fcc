// Without arguments, builds dist/gitmit. With a path, writes a bytecode build there: slower to run, ready in a second.
import { resolve } from "node:path";
import { BINARY, compile, ensureBuilt } from "./compile.ts";

const [, , quickTarget] = process.argv;
if (quickTarget) await compile(resolve(quickTarget), { quick: true });
else await ensureBuilt();
console.error(`${quickTarget ?? BINARY} is ready.`);
