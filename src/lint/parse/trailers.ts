const TRAILER = /^([A-Za-z\d-]+)[ \t]*:(.*)$/s;
const WRITTEN_BY_GIT = /^(?:Signed-off-by: |\(cherry picked from commit )/;
const PATCH_START = /^---(?:\s|$)/;

function lastParagraph(lines: readonly string[]): readonly string[] {
  const patch = lines.findIndex((line) => PATCH_START.test(line));
  const text = lines.slice(0, patch < 0 ? undefined : patch).filter((line) => !line.startsWith("#"));
  const end = text.findLastIndex((line) => line.trim() !== "");
  const blank = text.findLastIndex((line, index) => index < end && line.trim() === "");
  return blank < 0 ? [] : text.slice(blank + 1, end + 1);
}

/**
 * What `git interpret-trailers --parse` prints. The last paragraph counts if it is all trailers, or if a quarter of it
 * is and git wrote one of them.
 */
export function gitTrailers(lines: readonly string[]): string[] {
  const paragraph = lastParagraph(lines);
  const trailers: string[] = [];
  let others = 0;
  let isOpen = false;
  for (const line of paragraph) {
    const match = TRAILER.exec(line);
    if (isOpen && /^\s/.test(line)) trailers.push(`${trailers.pop()} ${line.trim()}`);
    else isOpen = match !== null;
    if (match) trailers.push(`${match[1]}: ${match[2]?.trim()}`);
    else if (!isOpen && !WRITTEN_BY_GIT.test(line)) others++;
  }
  const isMixed = paragraph.some((line) => WRITTEN_BY_GIT.test(line)) && trailers.length * 3 >= others;
  return others === 0 || isMixed ? trailers : [];
}
