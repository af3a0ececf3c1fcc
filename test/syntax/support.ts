import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openOutliner } from "../../src/syntax/open.ts";
import type { EngineName, Outline, Outliner } from "../../src/syntax/outline.ts";

const FOLDER = join(import.meta.dir, "../fixtures/syntax");

export const ENGINES: EngineName[] = ["native", "wasm"];
export const WHOLE = [{ start: 1, end: Number.MAX_SAFE_INTEGER }];
export const FIXTURES = samplesIn("");
/** Of the languages without a grammar. */
export const PLAIN_FIXTURES = samplesIn("plain/");

function samplesIn(folder: string): string[] {
  const names = readdirSync(join(FOLDER, folder)).filter((name) => name.includes(".") && !name.endsWith(".outline"));
  return names.map((name) => folder + name);
}

export function readFixture(name: string): string {
  return readFileSync(join(FOLDER, name), "utf8");
}

export async function openWith(engine: string, paths: string[]): Promise<Outliner> {
  process.env.GITMIT_PARSER = engine;
  try {
    return await openOutliner(paths);
  } finally {
    delete process.env.GITMIT_PARSER;
  }
}

/** An outline as a person would list it, one line for each thing. */
export function listing({ imports, declarations, tests, testRegions }: Outline): string[] {
  const row = (lines, ...parts) => `${lines.start}-${lines.end}`.padEnd(7) + parts.filter(Boolean).join(" ");
  return [
    ...imports.map(({ lines, module, names }) => row(lines, "import", module, names.length > 0 && `{${names}}`)),
    ...declarations.map((one) =>
      row(
        one.lines,
        one.deprecated && "deprecated",
        one.public && "public",
        one.kind,
        one.owner ? `${one.owner}.${one.name}` : one.name,
        one.signature,
        one.parameters.length > 0 && `takes ${one.parameters}`,
        one.nameLine !== one.lines.start && `named on ${one.nameLine}`,
        one.doc && JSON.stringify(one.doc),
      ),
    ),
    ...tests.map(({ lines, form, suites, title }) => row(lines, "test", form, [...suites, title].join(" > "))),
    ...testRegions.map((lines) => row(lines, "test region")),
  ];
}
