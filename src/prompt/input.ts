import { lengthOf } from "../text/width.ts";
import { interact } from "./interact.ts";
import { TextBox } from "./text-box.ts";

interface InputOptions {
  help?: string | undefined;
  initial?: string | undefined;
  placeholder?: string | undefined;
  /** What is wrong with the trimmed text, if anything. It shows as the user types, and Enter waits until it is mended. */
  validate?: (text: string) => string | undefined;
  /** Hears every edit. */
  onChange?: (text: string) => void;
}

interface LineOptions extends InputOptions {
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

interface TextOptions extends InputOptions {
  /** Opens the text in the user's editor, on Ctrl-O, and gives back what was saved. */
  edit?: (text: string) => Promise<string>;
}

/** Several lines, trimmed. Enter accepts the text as it was offered; after any other key it starts a new line. */
export async function askText(question: string, options: TextOptions = {}): Promise<string> {
  const { edit, validate } = options;
  const box = new TextBox(options.initial ?? "");
  const whenEmpty = validate?.("") ? "Type an answer" : "Enter skips · or type";
  let isWriting = false;
  let problem: string | undefined;
  const enterAccepts = (): boolean => !isWriting || box.text === "";
  const ending = await interact<"done" | "edit">({
    question,
    help: options.help,
    draw: (room) => box.draw(room, options.placeholder),
    status() {
      const offered = box.text ? "Enter accepts · or type to edit" : whenEmpty;
      const keys = enterAccepts() ? offered : "Ctrl-D finishes · Enter starts a line";
      return { hint: edit ? `${keys} · Ctrl-O opens your editor` : keys, problem };
    },
    press(key) {
      const before = box.text;
      if (key.name === "ctrl-o" && edit) return { value: "edit" };
      const finishes = key.name === "ctrl-d" || (key.name === "enter" && enterAccepts());
      problem = finishes ? validate?.(before.trim()) : undefined;
      if (finishes) return problem ? undefined : { value: "done", shown: before.trim() };
      isWriting = true;
      box.press(key.name === "enter" ? { ...key, text: "\n" } : key);
      if (box.text !== before) options.onChange?.(box.text.trim());
      return undefined;
    },
  });
  if (ending === "done" || !edit) return box.text.trim();
  const initial = (await edit(box.text)).trim();
  options.onChange?.(initial);
  return askText(question, { ...options, initial });
}
