import { fstatSync, writeSync } from "node:fs";

const STANDARD_ERROR = 2;
/** Work that ends sooner shows nothing. */
const QUIET_MILLISECONDS = 200;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\x1b[K";
const SPINNER = "|/-\\";

export interface Progress {
  /** Counts one more. */
  tick(): void;
  /** Erases the line. Call it before printing anything, in a `finally`. */
  stop(): void;
}

/** A line such as `Reading commits: 12000` on standard error, if that is a terminal and the work takes a while. */
export function startProgress(label: string, show = (count: number): string => `${label}: ${count}`): Progress {
  const isShown = fstatSync(STANDARD_ERROR).isCharacterDevice() && process.stderr.isTTY && process.env.TERM !== "dumb";
  let due = performance.now() + QUIET_MILLISECONDS;
  let count = 0;
  let isDrawn = false;
  const draw = (text: string): void => {
    try {
      writeSync(STANDARD_ERROR, ERASE_LINE + text);
    } catch {
      // A busy terminal misses one frame.
    }
    isDrawn = text !== "";
  };
  return {
    tick() {
      count++;
      if (!isShown || performance.now() < due) return;
      due = performance.now() + REDRAW_MILLISECONDS;
      draw(show(count));
    },
    stop() {
      if (isDrawn) draw("");
    },
  };
}

/** The same for a wait with nothing to count. Returns the function that erases it. */
export function startSpinner(label: string): () => void {
  let frame = 0;
  const progress = startProgress(label, () => `${SPINNER[frame++ % SPINNER.length]} ${label}`);
  const timer = setInterval(progress.tick, REDRAW_MILLISECONDS);
  return () => {
    clearInterval(timer);
    progress.stop();
  };
}
