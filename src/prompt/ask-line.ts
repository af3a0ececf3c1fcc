import { lengthOf } from "../text/length.ts";
import { interact } from "./interact.ts";
import { TextBox } from "./text-box.ts";

export interface InputOptions {
  help?: string | undefined;
  initial?: string | undefined;
  placeholder?: string | undefined;
  /** What is wrong with the trimmed text, if anything. It shows as the user types, and Enter waits until it is mended. */
  validate?: (text: string) => string | undefined;
  /** Hears every edit. */
  onChange?: (text: string) => void;
}

export interface LineOptions extends InputOptions {
  /** Words the live length count, such as `12/50`. */
  count?: (text: string) => string;
}

/** One line, trimmed. */
export function askLine(question: string, options: LineOptions = {}): Promise<string> {
  const { count = (text: string): string => `${lengthOf(text)}`, validate } = options;
  const box = new TextBox(options.initial ?? "");
  let wasRefused = false;
  return interact({
    question,
    help: options.help,
    draw: (room) => box.draw(room, options.placeholder),
    status() {
      const text = box.text.trim();
      // An empty line is not wrong until it is given as the answer.
      const problem = text || wasRefused ? validate?.(text) : undefined;
      const keys = text ? "Enter accepts · Ctrl-U clears" : validate?.("") ? "Type an answer" : "Enter skips";
      return { hint: `${count(text)} · ${keys}`, problem: problem && `${count(text)} · ${problem}` };
    },
    press(key) {
      const before = box.text;
      if (key.name === "enter") {
        wasRefused = validate?.(before.trim()) !== undefined;
        return wasRefused ? undefined : { value: before.trim(), shown: before.trim() };
      }
      box.press({ ...key, text: key.text.replace(/[\t\n]+/g, " ") });
      if (box.text !== before) options.onChange?.(box.text.trim());
      return undefined;
    },
  });
}
