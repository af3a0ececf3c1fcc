import { printsToTerminal } from "../output.ts";

const USUAL = 80;
const NARROWEST = 30;

/** The columns that standard output has: COLUMNS, or else the terminal's. */
export function outputWidth(): number {
  const set = Number(process.env.COLUMNS);
  const width = Number.isInteger(set) && set > 0 ? set : (printsToTerminal() && process.stdout.columns) || USUAL;
  return Math.max(width, NARROWEST);
}
