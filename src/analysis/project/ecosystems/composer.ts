import { parseTable, tableAt, take, textAt } from "../data.ts";
import type { Manifest } from "../manifest.ts";

export function readComposerJson(text: string): Manifest | undefined {
  const settings = parseTable(text, "json");
  if (!settings) return undefined;
  const requirements = ["require", "require-dev"].flatMap((section) =>
    [...tableAt(take(settings, section))].map(([name, version]) => ({
      name,
      version: textAt(version) ?? "",
      development: section === "require-dev",
    })),
  );
  return { name: textAt(settings, "name"), version: textAt(take(settings, "version")), requirements, settings };
}
