/** Length in Unicode code points: the one unit of every limit on a message. */
export function lengthOf(text: string): number {
  let length = 0;
  for (const _ of text) length++;
  return length;
}
