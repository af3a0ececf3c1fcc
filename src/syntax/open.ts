import { Failure } from "../failure.ts";
import type { Grammar } from "./grammar.ts";
import { languageOf } from "./languages.ts";
import { nativeParser } from "./native.ts";
import type { EngineName, Outliner } from "./outline.ts";
import { readOutline } from "./read-outline.ts";
import type { Parse } from "./tree.ts";

interface Engine extends Omit<Outliner, "outline"> {
  /** By `Grammar.wasm`, so that Vue and TypeScript share a parser. */
  parsers: Map<string, Parse>;
}

/** Loads the grammars that these paths need, and no others. */
export async function openOutliner(paths: readonly string[]): Promise<Outliner> {
  const languages = [...new Set(paths.map(languageOf))];
  const grammars = new Map(
    languages.flatMap((language) => (language?.grammar ? [[language, language.grammar()]] : [])),
  );
  const { parsers, ...engine } = await startEngine([...grammars.values()]);
  return {
    ...engine,
    outline(path, text, ranges) {
      const language = languageOf(path);
      const grammar = language && grammars.get(language);
      const parse = grammar && parsers.get(grammar.wasm);
      if (!grammar || !parse) throw new Error(`The outliner was not opened for ${path}`);
      return readOutline(grammar, parse, text, ranges);
    },
  };
}

export async function startEngine(wanted: readonly Grammar[]): Promise<Engine> {
  const grammars = [...new Map(wanted.map((grammar) => [grammar.wasm, grammar])).values()];
  const forced = forcedEngine();
  if (forced === "wasm") return startWasm(grammars, "GITMIT_PARSER=wasm is set");
  try {
    return { engine: "native", parsers: new Map(grammars.map((grammar) => [grammar.wasm, nativeParser(grammar)])) };
  } catch (error) {
    const reason = `the native parser did not load: ${(error as Error).message.split("\n")[0]}`;
    if (forced !== "native") return startWasm(grammars, reason);
    throw new Failure("cannot-start", `GITMIT_PARSER=native is set, but ${reason}`, {
      hints: ["Unset it, or point TMPDIR at a folder that programs can run from."],
    });
  }
}

async function startWasm(grammars: readonly Grammar[], fallbackReason: string): Promise<Engine> {
  const { wasmParser } = await import("./wasm.ts");
  const parsers = new Map<string, Parse>();
  for (const grammar of grammars) parsers.set(grammar.wasm, await wasmParser(grammar));
  return { engine: "wasm", fallbackReason, parsers };
}

function forcedEngine(): EngineName | undefined {
  const name = process.env.GITMIT_PARSER;
  if (!name) return undefined;
  if (name === "native" || name === "wasm") return name;
  throw new Failure("cannot-start", `GITMIT_PARSER is ${JSON.stringify(name)}. Set it to native or wasm, or unset it.`);
}
