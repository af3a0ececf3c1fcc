import { printableLine } from "../../text/printable.ts";
import { looksSecret } from "../../text/secrets.ts";
import type { Lead } from "../leads/lead.ts";

/** Whether text from the change may stand in a message. */
export function isTellable(text: string): boolean {
  return text.trim() !== "" && printableLine(text) === text && !text.includes("\ufffd") && !looksSecret(text);
}

/** The text with its placeholders replaced, or undefined when one has no value: nothing is ever left half said. */
export function fill(text: string, slots: Lead["slots"]): string | undefined {
  const pieces = text.split(/[{}]/);
  const used = new Set<string>();
  for (let position = 1; position < pieces.length; position += 2) {
    const value = slots[pieces[position] ?? ""];
    // The same word twice, as in "update parser in parser", says nothing.
    const letters = value?.toLowerCase().replace(/[-_]/g, "") ?? "";
    if (value === undefined || !isTellable(value) || (used.has(letters) && !/\{(?:old|from|source)\}/.test(text)))
      return undefined;
    used.add(letters);
    pieces[position] = value;
  }
  return pieces.join("");
}
