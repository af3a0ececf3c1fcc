import type { Hunk } from "../../git/change.ts";
import { LANGUAGES } from "../../syntax/languages.ts";
import type { DeclarationKind } from "../../syntax/outline.ts";
import type { ClassifiedFile, SymbolChange, SymbolFact } from "../facts.ts";
import { indentOf, looksLikeComment } from "./side.ts";

const MODIFIERS =
  "public|private|protected|internal|fileprivate|open|final|static|abstract|sealed|data|case|override|suspend|inline|local|async|export|default|mutating|pub(?:\\(\\w+\\))?";
/** Those of all languages, as a script may hold code in another. */
const KINDS = new Map<string, DeclarationKind>(
  LANGUAGES.flatMap(({ definitions = {} }) => Object.entries(definitions)),
);
const DEFINITION = new RegExp(
  `^\\s*((?:(?:${MODIFIERS}) )*)(enum(?= class)|${[...KINDS.keys()].join("|")})(?: class)? (?:<[^>]*> |\\([^)]*\\) )?(?:\\w+[.:])*([A-Za-z_][\\w-]*)\\s*(?:[({<[:=]|(?:do|extends|implements|struct|interface)\\b|$)`,
);
const SHELL_FUNCTION = /^([A-Za-z_][\w-]*) ?\(\) ?\{/;

interface Definition {
  name: string;
  kind: DeclarationKind;
  public: boolean;
}

/** What a line defines, judged by its keyword alone. */
export function definitionOn(line: string): Definition | undefined {
  const start = line.slice(0, 200);
  const match = DEFINITION.exec(start);
  const name = match ? match[3] : SHELL_FUNCTION.exec(start)?.[1];
  if (name === undefined) return undefined;
  const [, modifiers = "", keyword = ""] = match ?? [];
  const kind = KINDS.get(keyword) ?? "function";
  const hidden = /private|internal|local/.test(modifiers) || keyword === "defp" || name.startsWith("_");
  return { name, kind, public: !hidden };
}

/** Git's heading is the last unindented line above a hunk, so it encloses the hunk only if that is indented. */
export function enclosing(hunk: Hunk): Definition | undefined {
  const lines = [...hunk.removed, ...hunk.added].filter((line) => line.trim() !== "");
  const isInside = lines.length > 0 && lines.every((line) => indentOf(line) > indentOf(hunk.heading));
  return isInside && !lines.some(definitionOn) ? definitionOn(hunk.heading) : undefined;
}

/** Symbols of files in languages without a grammar. */
export function findHunkSymbols(files: readonly ClassifiedFile[]): SymbolFact[] {
  const come = files.flatMap((file) => defined(file, "added"));
  const gone = files.flatMap((file) => defined(file, "removed"));
  const without = (facts: SymbolFact[], others: SymbolFact[]): SymbolFact[] => {
    const names = new Set(others.map((other) => other.name));
    return facts.filter((fact) => !names.has(fact.name));
  };
  return [...without(come, gone), ...without(gone, come), ...files.flatMap(edited)];
}

function defined(file: ClassifiedFile, change: SymbolChange & keyof Hunk): SymbolFact[] {
  return file.hunks.flatMap((hunk) => {
    // One definition in the place of another may be a rename or a replacement: there is no telling.
    if (hunk.added.some(definitionOn) && hunk.removed.some(definitionOn)) return [];
    const definitions = hunk[change].flatMap((line) => definitionOn(line) ?? []);
    const lines = Math.ceil(hunk[change].length / definitions.length);
    return definitions.map((definition) => ({ ...definition, change, path: file.path, lines }));
  });
}

function edited(file: ClassifiedFile): SymbolFact[] {
  const facts = new Map<string, SymbolFact>();
  for (const hunk of file.hunks) {
    const definition = enclosing(hunk);
    const lines = [...hunk.removed, ...hunk.added];
    if (!definition || lines.every(looksLikeComment)) continue;
    const total = lines.length + (facts.get(definition.name)?.lines ?? 0);
    facts.set(definition.name, { ...definition, change: "edited", path: file.path, lines: total });
  }
  return [...facts.values()];
}
