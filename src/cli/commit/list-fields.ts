import type { Convention, Field } from "../../convention/model.ts";
import { printableLine } from "../../text/printable.ts";
import { print, printData } from "../output.ts";
import { flagOf } from "./flags.ts";

function rowsOf(field: Field): string[] {
  const { name, kind = "text", required, question, options = [], open, modifiable } = field;
  const traits = [kind, required ? "required" : "optional", ...(kind === "derived" ? [] : [flagOf(field)])];
  const values = [...options.map(({ value }) => value), ...(open || modifiable ? ["or another"] : [])];
  const details = [question ?? "", kind.endsWith("select") ? values.join(", ") : ""].filter(Boolean);
  return [`${name} (${traits.join(", ")})`, ...details.map((detail) => `  ${detail}`)];
}

export function listFields(convention: Convention, format: "text" | "json" | "yaml"): void {
  if (format === "text") {
    print(convention.fields.flatMap(rowsOf).map(printableLine).join("\n"));
    return;
  }
  const fields = convention.fields.map((field) => ({
    ...field,
    kind: field.kind ?? "text",
    required: field.required ?? false,
    flag: field.kind === "derived" ? undefined : flagOf(field),
  }));
  printData({ ...convention, fields }, format);
}
