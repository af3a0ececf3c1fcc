import { lengthOf } from "./length.ts";

/** Fills one line greedily at spaces. A word longer than the width, such as a URL, stays whole. */
export function wrapLine(line: string, width: number, indent = ""): string {
  const lines: string[] = [];
  let current: string | undefined;
  for (const word of line.split(" ")) {
    if (current === undefined) {
      current = word;
    } else if (word === "" || current.trim() === "" || lengthOf(current) + 1 + lengthOf(word) <= width) {
      current += ` ${word}`;
    } else {
      lines.push(current.trimEnd());
      current = indent + word;
    }
  }
  return [...lines, current].join("\n");
}
