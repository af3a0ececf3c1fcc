import { PassThrough } from "node:stream";
import { Prompt } from "@clack/core";
import { Failure } from "../failure.ts";
import { oneLine } from "../text/printable.ts";
import { clip, fold } from "../text/width.ts";
import { deliverTypedAhead, type Key, releaseKeyboard, takeKeyboard } from "./keyboard.ts";
import { paint } from "./paint.ts";

export interface Room {
  width: number;
  height: number;
}

/** One kind of question: what it shows, and what keys do to it. */
export interface Widget<T> {
  question: string;
  help?: string | undefined;
  draw(room: Room): string[];
  /** The line underneath: a problem, or else a hint at the keys. */
  status(): { hint: string; problem?: string | undefined };
  /** Returns something once the question is over. `shown` stays on the screen; without it, nothing does. */
  press(key: Key): Outcome<T> | undefined;
}

export interface Outcome<T> {
  value: T;
  shown?: string;
}

const INDENT = "  ";
const ROOMY_HEIGHT = 12;
const BACK_ONE_LINE = "\x1b[A\x1b[J";

/** The last row and column stay free, since writing there scrolls or wraps. */
function screen(): Room {
  return { width: Math.max((process.stderr.columns || 80) - 1, 8), height: (process.stderr.rows || 24) - 1 };
}

function activeFrame<T>(widget: Widget<T>): string {
  const { width: full, height } = screen();
  const width = full - INDENT.length;
  const most = height >= ROOMY_HEIGHT ? 3 : 1;
  const question = fold(widget.question, width, most).map((row) => paint("bold", row));
  const help = most > 1 ? fold(widget.help ?? "", width, most).map((row) => paint("dim", row)) : [];
  const body = widget.draw({ width, height: Math.max(height - question.length - help.length - most, 1) });
  const { hint, problem } = widget.status();
  const status = fold(problem ?? hint, width, most).map((row) => paint(problem ? "red" : "dim", row));
  const rows = [...question, ...help, ...body, ...status];
  return rows.map((row, index) => (index === 0 ? `${paint("cyan", "?")} ` : INDENT) + clip(row, width)).join("\n");
}

function closedFrame<T>({ question }: Widget<T>, outcome: Outcome<T> | undefined): string {
  const { width } = screen();
  if (!outcome) return clip(`${paint("red", "✗")} ${oneLine(question)}`, width);
  if (outcome.shown === undefined) return "";
  const answer = oneLine(outcome.shown);
  const asked = clip(oneLine(question), Math.max(width - 3 - Bun.stringWidth(answer), Math.floor(width / 3)));
  return clip(`${paint("green", "✓")} ${asked} ${paint("cyan", answer)}`, width);
}

/** Runs a question on standard error. Esc and Ctrl-C throw, with the terminal restored. */
export async function interact<T>(widget: Widget<T>): Promise<T> {
  let outcome: Outcome<T> | undefined;
  let isOver = false;
  // Clack draws, but hears only what a key came to: its own line editor ends at Ctrl-D and drops keys typed ahead.
  const relay = new PassThrough();
  const render = (): string => (isOver ? closedFrame(widget, outcome) : activeFrame(widget));
  takeKeyboard((key) => {
    const cancels = key.name === "escape" || key.name === "ctrl-c";
    outcome = cancels ? undefined : widget.press(key);
    isOver = cancels || outcome !== undefined;
    if (isOver) releaseKeyboard();
    relay.emit("keypress", undefined, { name: isOver ? "return" : "redraw" });
  });
  const closed = new Prompt({ input: relay, output: process.stderr, render }, false).prompt();
  deliverTypedAhead();
  await closed;
  if (!outcome) throw new Failure("cancelled", "Cancelled.");
  if (outcome.shown === undefined) process.stderr.write(BACK_ONE_LINE);
  return outcome.value;
}
