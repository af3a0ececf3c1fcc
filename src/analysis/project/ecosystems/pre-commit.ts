import { fileName } from "../../../text/paths.ts";
import { listAt, parseTable, take, textAt } from "../data.ts";
import type { Manifest } from "../manifest.ts";

export function readPreCommitConfig(text: string): Manifest | undefined {
  const settings = parseTable(text, "yaml");
  if (!settings) return undefined;
  const requirements = listAt(settings, "repos").flatMap((entry) => {
    const name = fileName(textAt(entry, "repo") ?? "").replace(/\.git$/, "");
    const version = textAt(take(entry, "rev"));
    return name && version ? { name, version, development: true } : [];
  });
  return { requirements, settings };
}
