import type { Field } from "../model.ts";
import type { Shape, Step } from "./steps.ts";

/** One attempt to read a text. No step is tried twice at one position, so its time is linear in the text. */
class Attempt {
  /** Last first. */
  readonly values: [Field, string][] = [];
  private failures: Uint8Array | undefined;

  constructor(
    private readonly steps: readonly Step[],
    private readonly text: string,
  ) {}

  matches(index: number, position: number): boolean {
    const step = this.steps[index];
    if (!step) return position === this.text.length;
    if (step.kind === "text") {
      const start = this.pastBlankLine(position);
      return this.text.startsWith(step.text, start) && this.matches(index + 1, start + step.text.length);
    }
    if (step.kind === "space") return this.matchesSpace(index, position, step.isPadding);
    if (step.kind === "newline") return this.matchesNewline(index, position);
    if (step.kind === "value") return this.matchesValue(index, this.pastBlankLine(position), step.field, step.shape);
    if (!this.isFirstTry(index, position)) return false;
    return step.isLazy
      ? this.matches(step.end, position) || this.matches(index + 1, position)
      : this.matches(index + 1, position) || this.matches(step.end, position);
  }

  /** The first success ends the attempt, so whatever was tried before has failed. */
  private isFirstTry(index: number, position: number): boolean {
    this.failures ??= new Uint8Array(this.steps.length * (this.text.length + 1));
    const key = position * this.steps.length + index;
    if (this.failures[key]) return false;
    this.failures[key] = 1;
    return true;
  }

  private pastBlankLine(position: number): number {
    return this.text[position] === "\n" && this.text[position - 1] === "\n" ? position + 1 : position;
  }

  private matchesSpace(index: number, position: number, isPadding: boolean): boolean {
    const { text } = this;
    let end = position;
    while (text[end] === " " || text[end] === "\t") end++;
    // Cleaning takes the spaces at the end of a line, and an earlier step may have taken these.
    const isMet = isPadding || (text[end] ?? "\n") === "\n" || " \t\n".includes(text[end - 1] ?? "\n");
    return isMet && this.matches(index + 1, end);
  }

  private matchesNewline(index: number, position: number): boolean {
    const { text } = this;
    // Nothing after the end of a line is demanded of a text that ends there.
    if (position === text.length) return position > 0;
    if (text[position] === "\n") return this.matches(index + 1, position + 1);
    return (position === 0 || text.startsWith("\n\n", position - 2)) && this.matches(index + 1, position);
  }

  private matchesValue(index: number, start: number, field: Field, shape: Shape): boolean {
    const end = shape.kind === "token" ? this.tokenEnd(index, start, shape) : this.freeEnd(index, start, shape);
    if (end !== undefined) this.values.push([field, this.text.slice(start, end)]);
    return end !== undefined;
  }

  private tokenEnd(
    index: number,
    start: number,
    { listed, run, check }: Shape & { kind: "token" },
  ): number | undefined {
    const { text } = this;
    if (!this.isFirstTry(index, start)) return undefined;
    const known = listed.find(
      (value) => text.startsWith(value, start) && this.matches(index + 1, start + value.length),
    );
    if (known !== undefined) return start + known.length;
    if (!run) return undefined;
    run.lastIndex = start;
    const found = run.exec(text)?.[0] ?? "";
    const least = check ? found.search(check) + 1 : 1;
    for (let length = found.length; least > 0 && length >= least; length--) {
      if (this.matches(index + 1, start + length)) return start + length;
    }
    return undefined;
  }

  private freeEnd(index: number, start: number, shape: Shape & { kind: "free" }): number | undefined {
    const { text } = this;
    if (shape.start) shape.start.lastIndex = start;
    if (shape.start?.test(text) === false || (!shape.isMultiline && text[start] === " ")) return undefined;
    for (let last = start; last < text.length && this.isFirstTry(index, last); last++) {
      const character = text[last];
      if (character === shape.stop || (character === "\n" && !shape.isMultiline)) break;
      if (character === " " || character === "\t" || character === "\n") continue;
      // A paragraph ends with its line, unless literal text closes it.
      const mayEnd = !shape.isMultiline || (text[last + 1] ?? "\n") === "\n" || this.isClosed(index);
      if (mayEnd && this.matches(index + 1, last + 1)) return last + 1;
    }
    return undefined;
  }

  private isClosed(index: number): boolean {
    const kind = this.steps[index + 1]?.kind;
    return kind === "text" || kind === "space";
  }
}

/** The text of each field that the message has, in order; undefined when it does not follow the steps. */
export function matchSteps(steps: readonly Step[], text: string): [Field, string][] | undefined {
  const attempt = new Attempt(steps, text);
  return attempt.matches(0, 0) ? attempt.values.reverse() : undefined;
}
