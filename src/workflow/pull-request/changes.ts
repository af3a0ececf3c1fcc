import type { Facts, SymbolFact } from "../../analysis/facts.ts";
import { counted } from "../../text/english.ts";

const MOST_NAMED = 8;

function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function bullet(label: string, items: readonly string[]): string[] {
  const all = [...new Set(items)];
  const more = all.length > MOST_NAMED ? `, and ${all.length - MOST_NAMED} more` : "";
  return all.length > 0 ? [`- ${label}: ${all.slice(0, MOST_NAMED).join(", ")}${more}`] : [];
}

function nameOf({ owner, name, oldName }: SymbolFact): string {
  return (oldName && oldName !== name ? `${code(oldName)} to ` : "") + code(owner ? `${owner}.${name}` : name);
}

/** The public declarations, dependencies and files of a change, as list items. */
export function changeLines({ files, symbols, dependencies }: Facts): string[] {
  const sources = new Set(files.filter(({ role }) => role === "source").map(({ path }) => path));
  const named = (change: SymbolFact["change"]): string[] =>
    symbols.filter((each) => each.change === change && each.public && sources.has(each.path)).map(nameOf);
  const direct = dependencies.filter(({ indirect }) => !indirect);
  return [
    ...bullet("Added", named("added")),
    ...bullet("Removed", named("removed")),
    ...bullet("Renamed", named("renamed")),
    ...bullet("New signature", named("signature")),
    ...bullet(
      "Dependencies",
      direct.map(
        ({ name, change, from, to }) => `${code(name)} ${change}${from && to ? ` from ${from} to ${to}` : ""}`,
      ),
    ),
    ...bullet(
      counted(files.length, "file"),
      files.map(({ path }) => code(path)),
    ),
  ];
}

/** Which tests changed. Whether any was run is not known. */
export function testLines({ tests }: Facts): string[] {
  return (["added", "edited", "removed", "skipped", "unskipped"] as const).flatMap((change) =>
    bullet(
      `Tests ${change}`,
      tests.filter((test) => test.change === change).map(({ title }) => code(title)),
    ),
  );
}
