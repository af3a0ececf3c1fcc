import { Failure } from "../failure.ts";
import type { Grammar, Language } from "./language.ts";
import { type LanguageEntry, languageOf } from "./languages.ts";
import { nativeParser } from "./native.ts";
import type { EngineName, Outliner } from "./outline.ts";
import { readOutline } from "./read.ts";
import type { Parse } from "./tree.ts";

interface Engine extends Omit<Outliner, "outline"> {
  parsers: Map<Grammar, Parse>;
}

/** Loads the grammars that these paths need, and no others. */
export async function openOutliner(paths: readonly string[]): Promise<Outliner> {
  const languages = new Map<LanguageEntry | undefined, Language>();
  for (const entry of new Set(paths.map(languageOf))) if (entry) languages.set(entry, (await entry.load()).language);
  const { parsers, ...engine } = await startEngine(new Set([...languages.values()].map(({ grammar }) => grammar)));
  return {
    ...engine,
    outline(path, text, ranges) {
      const language = languages.get(languageOf(path));
      const parse = language && parsers.get(language.grammar);
      if (!language || !parse) throw new Error(`The outliner was not opened for ${path}`);
      return readOutline(language, parse, text, ranges);
    },
  };
}

export async function startEngine(grammars: Set<Grammar>): Promise<Engine> {
  const forced = forcedEngine();
  if (forced === "wasm") return startWasm(grammars, "GITMIT_PARSER=wasm is set");
  try {
    return { engine: "native", parsers: new Map([...grammars].map((grammar) => [grammar, nativeParser(grammar)])) };
  } catch (error) {
    const reason = `the native parser did not load: ${(error as Error).message.split("\n")[0]}`;
    if (forced !== "native") return startWasm(grammars, reason);
    throw new Failure(
      "cannot-start",
      `GITMIT_PARSER=native is set, but ${reason}\nUnset it, or point TMPDIR at a folder that programs can run from.`,
    );
  }
}

async function startWasm(grammars: Set<Grammar>, fallbackReason: string): Promise<Engine> {
  const { wasmParser } = await import("./wasm.ts");
  const parsers = new Map<Grammar, Parse>();
  for (const grammar of grammars) parsers.set(grammar, await wasmParser(grammar));
  return { engine: "wasm", fallbackReason, parsers };
}

function forcedEngine(): EngineName | undefined {
  const name = process.env.GITMIT_PARSER;
  if (!name) return undefined;
  if (name === "native" || name === "wasm") return name;
  throw new Failure("cannot-start", `GITMIT_PARSER is ${JSON.stringify(name)}. Set it to native or wasm, or unset it.`);
}
