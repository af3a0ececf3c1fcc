import { printable } from "../../text/printable.ts";

/** Prints a line, and resolves once it is written: to false when the reader has gone, as after `| head`. */
export type Write = (text: string) => Promise<boolean>;

export function openOutput(): Write {
  // The failed write hears of the error itself.
  process.stdout.on("error", () => {});
  let isOpen = true;
  return async (text) => {
    if (!isOpen) return false;
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      process.stdout.write(`${printable(text)}\n`, done),
    );
    if (error && error.code !== "EPIPE") throw error;
    isOpen = !error;
    return isOpen;
  };
}
