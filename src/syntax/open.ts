import { Failure } from "../failure.ts";
import type { Grammar } from "./grammar.ts";
import { languageOf } from "./languages.ts";
import { nativeParser } from "./native.ts";
import type { EngineName, Outliner } from "./outline.ts";
import { readOutline } from "./read-outline.ts";
import type { Parse } from "./tree.ts";

interface Engine extends Pick<Outliner, "engine" | "fallbackReason"> {
  parsers: Map<Grammar, Parse>;
}

type Portable = Grammar & { wasm: string };

/** Loads the grammars that these paths need, and no others. */
export async function openOutliner(paths: readonly string[]): Promise<Outliner> {
  const languages = [...new Set(paths.map(languageOf))];
  const grammars = new Map(
    languages.flatMap((language) => (language?.grammar ? [[language, language.grammar()]] : [])),
  );
  const { parsers, ...engine } = await startEngine([...grammars.values()]);
  const parserOf = (path: string): [Grammar, Parse] | undefined => {
    const language = languageOf(path);
    const grammar = language && grammars.get(language);
    const parse = grammar && parsers.get(grammar);
    return parse && [grammar, parse];
  };
  return {
    ...engine,
    parses: (path) => parserOf(path) !== undefined,
    outline(path, text, ranges) {
      const parser = parserOf(path);
      if (!parser) throw new Error(`The outliner has no parser for ${path}`);
      return readOutline(...parser, text, ranges);
    },
  };
}

/** A grammar without WebAssembly gets no parser where its addon does not load, and does not hold the others back. */
export async function startEngine(grammars: readonly Grammar[]): Promise<Engine> {
  const forced = forcedEngine();
  const engine = await startPortable(grammars.filter(isPortable), forced);
  for (const grammar of grammars.filter((one) => !isPortable(one))) {
    try {
      if (forced !== "wasm") engine.parsers.set(grammar, nativeParser(grammar));
    } catch (error) {
      engine.fallbackReason ??= reasonOf(error);
    }
  }
  return engine.parsers.size > 0 ? engine : { ...engine, engine: "none" };
}

function isPortable(grammar: Grammar): grammar is Portable {
  return grammar.wasm !== undefined;
}

async function startPortable(grammars: readonly Portable[], forced: EngineName | undefined): Promise<Engine> {
  if (forced === "wasm") return startWasm(grammars, "GITMIT_PARSER=wasm is set");
  try {
    return { engine: "native", parsers: await parsersOf(grammars, nativeParser) };
  } catch (error) {
    if (forced !== "native") return startWasm(grammars, reasonOf(error));
    throw new Failure("cannot-start", `GITMIT_PARSER=native is set, but ${reasonOf(error)}`, {
      hints: ["Unset it, or point TMPDIR at a folder that programs can run from."],
    });
  }
}

async function startWasm(grammars: readonly Portable[], fallbackReason: string): Promise<Engine> {
  const { wasmParser } = await import("./wasm.ts");
  return { engine: "wasm", fallbackReason, parsers: await parsersOf(grammars, ({ wasm }) => wasmParser(wasm)) };
}

/** Grammars with one `.wasm` file share a parser, as Vue and TypeScript do. */
async function parsersOf(
  grammars: readonly Portable[],
  start: (grammar: Portable) => Parse | Promise<Parse>,
): Promise<Engine["parsers"]> {
  const parsers = new Map<Grammar, Parse>();
  for (const grammar of grammars) {
    const first = grammars.find(({ wasm }) => wasm === grammar.wasm);
    parsers.set(grammar, (first && parsers.get(first)) ?? (await start(grammar)));
  }
  return parsers;
}

function reasonOf(error: unknown): string {
  return `the native parser did not load: ${(error as Error).message.split("\n")[0]}`;
}

function forcedEngine(): EngineName | undefined {
  const name = process.env.GITMIT_PARSER;
  if (!name) return undefined;
  if (name === "native" || name === "wasm") return name;
  throw new Failure("cannot-start", `GITMIT_PARSER is ${JSON.stringify(name)}. Set it to native or wasm, or unset it.`);
}
