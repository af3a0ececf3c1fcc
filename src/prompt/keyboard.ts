import { emitKeypressEvents, type Interface, type Key as RawKey } from "node:readline";

export interface Key {
  /** Such as `up`, `enter`, `ctrl-d`, `alt-b` or `paste`. */
  name: string;
  /** What it types, if anything. */
  text: string;
}

const MARK_PASTES = "\x1b[?2004h";
const UNMARK_PASTES = "\x1b[?2004l";
/** How long a lone Esc waits to see whether it starts a sequence. */
const ESCAPE_TIMING = { escapeCodeTimeout: 50 } as unknown as Interface;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Keys typed ahead of the question that they answer. */
const waiting: Key[] = [];
let listener: ((key: Key) => void) | undefined;
let pasted: string | undefined;

function keyOf({ name = "", sequence = "", ctrl, meta }: RawKey): Key {
  // Enter arrives as a line feed when it was pressed between two questions.
  if (name === "return" || name === "enter") return { name: "enter", text: "" };
  if (name === "escape") return { name, text: "" };
  if (ctrl || meta) return { name: `${ctrl ? "ctrl" : "alt"}-${name}`, text: "" };
  return { name, text: /\p{Cc}/u.test(sequence) ? "" : sequence };
}

function deliver(key: Key): void {
  if (listener) listener(key);
  else waiting.push(key);
}

function receive(_: unknown, raw: RawKey): void {
  if (raw.name === "paste-start") {
    pasted = "";
  } else if (pasted === undefined) {
    deliver(keyOf(raw));
  } else if (raw.name === "paste-end") {
    const text = pasted.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\t\n]/gu, "");
    pasted = undefined;
    deliver({ name: "paste", text });
  } else {
    pasted += raw.sequence ?? "";
  }
}

function interrupt(): void {
  deliver({ name: "ctrl-c", text: "" });
}

/** Takes the keyboard until `releaseKeyboard`. A paste is one key; a signal or a closed terminal is Ctrl-C. */
export function takeKeyboard(onKey: (key: Key) => void): void {
  const { stdin } = process;
  if (stdin.listenerCount("keypress") === 0) {
    emitKeypressEvents(stdin, ESCAPE_TIMING);
    stdin.on("keypress", receive).on("end", interrupt);
  }
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
  stdin.setRawMode(true).resume();
  process.stderr.write(MARK_PASTES);
  listener = onKey;
}

export function deliverTypedAhead(): void {
  for (const key of waiting.splice(0)) deliver(key);
}

export function releaseKeyboard(): void {
  listener = undefined;
  for (const signal of STOP_SIGNALS) process.removeListener(signal, interrupt);
  process.stderr.write(UNMARK_PASTES);
  process.stdin.setRawMode(false).pause();
}
