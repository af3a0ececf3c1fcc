/** Literal text, or the place of a field. */
export type Part = string | { field: string };

const TOKEN = /\{\{|\}\}|\{([^{}\n]+)\}/g;

/** A brace that belongs to no placeholder is literal text. */
export function parseFormat(format: string): Part[] {
  const parts: Part[] = [];
  let [text, position] = ["", 0];
  for (const { 0: token, 1: field, index } of format.matchAll(TOKEN)) {
    text += format.slice(position, index) + (field === undefined ? token.charAt(0) : "");
    position = index + token.length;
    if (field === undefined) continue;
    parts.push(text, { field });
    text = "";
  }
  return [...parts, text + format.slice(position)].filter((part) => part !== "");
}

/** The format that `parseFormat` reads as these parts. */
export function formatOf(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === "string" ? part.replace(/[{}]/g, "$&$&") : `{${part.field}}`)).join("");
}
