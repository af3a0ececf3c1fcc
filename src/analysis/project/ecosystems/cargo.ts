import { at, type Data, parseTable, type Table, tableAt, take, textAt } from "../data.ts";
import type { Manifest, Requirement } from "../manifest.ts";

const SECTIONS = ["dependencies", "build-dependencies", "dev-dependencies"];
const SOURCE_KEYS = ["version", "tag", "rev", "git", "branch", "path", "workspace"];

export function readCargoToml(text: string): Manifest | undefined {
  const settings = parseTable(text, "toml");
  if (!settings) return undefined;
  const holders = [[], ["workspace"], ...[...tableAt(settings, "target").keys()].map((target) => ["target", target])];
  const requirements = holders.flatMap((holder) =>
    SECTIONS.flatMap((section) =>
      [...tableAt(take(settings, ...holder, section))].map(([name, entry]) => requirementOf(name, entry, section)),
    ),
  );
  const version =
    textAt(take(settings, "package", "version")) ?? textAt(take(settings, "workspace", "package", "version"));
  return { name: textAt(settings, "package", "name"), version, requirements, settings };
}

function requirementOf(name: string, entry: Data, section: string): Requirement {
  return {
    name: textAt(entry, "package") ?? name,
    version: textAt(entry) ?? textAt(entry, "version") ?? textAt(entry, "tag") ?? "",
    digest: textAt(entry, "rev"),
    development: section === "dev-dependencies",
    inherited: at(entry, "workspace") !== undefined,
    options: optionsOf(entry),
  };
}

function optionsOf(entry: Data): Table {
  return new Map([...tableAt(entry)].filter(([key]) => !SOURCE_KEYS.includes(key)));
}
