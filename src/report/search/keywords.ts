import { compilePattern, LONGEST_INPUT } from "../../text/pattern.ts";

export type TextTest = (text: string) => boolean;

/** So that case does not count, nor how an accent is encoded. */
export function folded(text: string): string {
  return text.normalize().toLowerCase();
}

export function keywordTest(keyword: string, isPattern = false): TextTest {
  if (!isPattern) {
    const wanted = folded(keyword);
    return (text) => folded(text).includes(wanted);
  }
  const { test } = compilePattern(keyword, "im");
  // A pattern sees only the start of a long text, so it is shown each line as well.
  return (text) => test(text) || (text.length > LONGEST_INPUT && text.split("\n").some(test));
}

/** The first line of the body with a keyword that the header lacks: the reason why a commit was found. */
export function excerptOf(message: string, keywords: readonly TextTest[]): string | undefined {
  const [header = "", ...body] = message.split("\n");
  const missing = keywords.find((matches) => !matches(header));
  return missing && body.find(missing)?.trim();
}
