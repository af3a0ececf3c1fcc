import { isCancel, select } from "@clack/prompts";
import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";

export interface Choice<T> {
  value: T;
  label: string;
}

export async function choose<T>(question: string, choices: readonly Choice<T>[], initial = 0): Promise<T> {
  const position = await select({
    message: question,
    options: choices.map(({ label }, value) => ({ value, label: printableLine(label) })),
    initialValue: initial,
    output: process.stderr,
  });
  const choice = isCancel(position) ? undefined : choices[position];
  if (!choice) throw new Failure("cancelled", "Cancelled. Nothing was committed.");
  return choice.value;
}
