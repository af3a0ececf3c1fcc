import { resolve } from "node:path";
import { BINARY, compile } from "./compile.ts";

const target = resolve(process.argv[2] ?? BINARY);
compile(target);
console.error(`Wrote ${target}`);
