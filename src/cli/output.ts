import { fstatSync, writeSync } from "node:fs";
import type { Settings } from "../config/config.ts";
import { printable, printableLine } from "../text/printable.ts";

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;

/** Writes every byte before it returns, however slow the reader. False when the reader has gone. */
function writeAll(descriptor: number, text: string): boolean {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") return false;
      if (code !== "EAGAIN") throw error;
      Bun.sleepSync(1);
    }
  }
  return true;
}

/** A result, on standard output. Control characters are replaced. False when the reader has gone, as after `| head`. */
export function print(text: string): boolean {
  return writeAll(STANDARD_OUTPUT, `${printable(text)}\n`);
}

function dataText(data: unknown, format: "json" | "yaml"): string {
  // The round trip drops undefined members and shared references, which YAML would write as aliases.
  const json = JSON.stringify(data, null, 2);
  return format === "json" ? json : Bun.YAML.stringify(JSON.parse(json), null, 2).replace(/: +$/gm, ":");
}

/** Items as they stand in a list, without JSON's brackets, so that a long list can be printed in pieces. */
export function itemsText(items: readonly unknown[], format: "json" | "yaml"): string {
  const text = dataText(items, format);
  return format === "json" ? text.slice("[\n".length, -"\n]".length) : text;
}

export function printData(data: unknown, format: "json" | "yaml"): void {
  print(dataText(data, format));
}

/** Progress, a warning or an error, on standard error. */
export function notice(text: string): void {
  writeAll(STANDARD_ERROR, `${printable(text)}\n`);
}

/** Whether a person is there to answer questions. */
export function canPrompt(): boolean {
  // The `stat` settles most cases without building the standard streams, which takes milliseconds.
  if (!fstatSync(STANDARD_ERROR).isCharacterDevice()) return false;
  return Boolean(process.stdin.isTTY && process.stderr.isTTY);
}

export function printsToTerminal(): boolean {
  return fstatSync(STANDARD_OUTPUT).isCharacterDevice() && Boolean(process.stdout.isTTY);
}

const USUAL = 80;
const NARROWEST = 30;

/** The columns that standard output has: COLUMNS, or else the terminal's. */
export function outputWidth(): number {
  const set = Number(process.env.COLUMNS);
  const width = Number.isInteger(set) && set > 0 ? set : (printsToTerminal() && process.stdout.columns) || USUAL;
  return Math.max(width, NARROWEST);
}

export function printWarnings({ warnings }: Pick<Settings, "warnings">): void {
  for (const warning of warnings) notice(`gitmit: warning: ${printableLine(warning)}`);
}
