const CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], cyan: [36, 39] } as const;

export function paint(style: keyof typeof CODES, text: string): string {
  if (!text || !process.stderr.isTTY || process.env.NO_COLOR || process.env.TERM === "dumb") return text;
  const [on, off] = CODES[style];
  return `\x1b[${on}m${text}\x1b[${off}m`;
}

/** The text cursor. Reverse video is no colour, so it stays under `NO_COLOR`. */
export function underCursor(text: string): string {
  return `\x1b[7m${text}\x1b[27m`;
}
