import { regularFile } from "../../config/document.ts";
import { cleanUp, messageLines } from "../../git/cleanup.ts";
import { cutAtScissors } from "../../git/comments.ts";
import { writeAtomically } from "../../storage/files.ts";
import { withoutByteOrderMark } from "../../text/decode.ts";
import { inputFailure, type MessageFile } from "./message-file.ts";

/** The file with another message. Its other lines stay byte for byte; comments inside the message move below it. */
function withMessage({ path, bytes, cleanup }: MessageFile, message: readonly string[]): Buffer {
  const raw = bytes.toString("latin1").split(/(?<=\n)/);
  const text = withoutByteOrderMark(bytes.toString());
  const lines = cutAtScissors(text, cleanup.comment).split("\n");
  const kept = new Set(messageLines(text, cleanup));
  const isMessage = (line: string): boolean => kept.has(line) && line.trim() !== "";
  const [first, last] = [lines.findIndex(isMessage), lines.findLastIndex(isMessage)];
  const old = raw.slice(first, last + 1);
  const oldBytes = Buffer.from(old.join(""), "latin1");
  if (!oldBytes.equals(Buffer.from(oldBytes.toString())))
    throw inputFailure(path, "is not UTF-8, so --fix leaves it alone.");
  const ending = raw[0]?.endsWith("\r\n") ? "\r\n" : "\n";
  const written = Buffer.from(message.join(ending) + ending).toString("latin1");
  const comments = old.filter((_, index) => !kept.has(lines[first + index] ?? ""));
  return Buffer.from([...raw.slice(0, first), written, ...comments, ...raw.slice(last + 1)].join(""), "latin1");
}

/** The file as it would be with a repaired message, none of which git would drop. */
export function repairedFile(file: MessageFile, message: string): MessageFile {
  const lines = message.split("\n");
  const kept = new Set(messageLines(withMessage(file, lines).toString(), file.cleanup));
  // Wrapping can bring the comment prefix to the start of a line, which git would then drop.
  const bytes = withMessage(
    file,
    lines.map((line) => (kept.has(line) ? line : ` ${line}`)),
  );
  return { ...file, bytes, message: cleanUp(bytes.toString(), file.cleanup) };
}

export function saveMessageFile(path: string, bytes: Buffer): void {
  if (!regularFile(path)) throw inputFailure(path, "is not a regular file. With --dry-run, --fix prints the message.");
  writeAtomically(path, bytes);
}
