import type { Part } from "../../convention/format.ts";

export const IN_BRACES = /\{([^{}\n]{1,80})\}/g;

/** Another tool's template. Unless it `repeats`, a name's second place is literal text, as any unknown name is. */
export function splitTemplate(given: string, placeholder: RegExp, names: readonly string[], repeats = false): Part[] {
  const template = given.trim();
  const open = new Set(names);
  const parts: Part[] = [];
  let end = 0;
  for (const { 0: whole, 1: field = "", index } of template.matchAll(placeholder)) {
    if (!open.has(field)) continue;
    if (!repeats) open.delete(field);
    parts.push(template.slice(end, index), { field });
    end = index + whole.length;
  }
  return [...parts, template.slice(end)].filter((part) => part !== "");
}

/** The first `{placeholder}` that is none of the names. */
export function unknownPlaceholder(template: string, names: readonly string[]): string | undefined {
  return template.matchAll(IN_BRACES).find(([, name = ""]) => !names.includes(name))?.[0];
}

export function namesIn(parts: readonly Part[]): Set<string> {
  return new Set(parts.flatMap((part) => (typeof part === "string" ? [] : part.field)));
}

/** The names of the fields on the first line. */
export function headerNames(parts: readonly Part[]): Set<string> {
  const end = parts.findIndex((part) => typeof part === "string" && part.includes("\n"));
  return namesIn(end < 0 ? parts : parts.slice(0, end));
}
