import { readFileSync, type Stats, statSync } from "node:fs";
import { Failure } from "../failure.ts";
import { decodeText } from "../text/decode.ts";

const SIZE_LIMIT = 1024 * 1024;

export function configFailure(where: string, cause: string): Failure {
  return new Failure("cannot-start", `${where}: ${cause}`);
}

/** Undefined for anything but a regular file: opening a FIFO or a device could wait for ever. */
export function regularFile(path: string): Stats | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    // A loop of links, or a file where a folder should be.
    return undefined;
  }
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Failure("cannot-start", `${path}: cannot be read.`, error);
  }
}

/** The first line that is not UTF-8, in a file that is not UTF-16 either. Its code page cannot be known. */
export function firstMisencodedLine(bytes: Buffer): number | undefined {
  if (bytes[0] === 0xff || bytes[0] === 0xfe || bytes.equals(Buffer.from(bytes.toString()))) return undefined;
  const lines = bytes.toString("latin1").split("\n");
  return lines.findIndex((line) => Buffer.from(line, "latin1").toString().includes("\ufffd")) + 1;
}

export function encodingWarnings(path: string): string[] {
  const line = regularFile(path)?.size ? firstMisencodedLine(readBytes(path)) : undefined;
  return line ? [`${path}:${line}: not UTF-8, so it is read as Latin-1. Save the file as UTF-8.`] : [];
}

/** Without a byte-order mark, and with `\n` line endings. Undefined when there is no such file. */
export function readConfigText(path: string): string | undefined {
  const file = regularFile(path);
  if (!file) return undefined;
  if (file.size > SIZE_LIMIT) throw configFailure(path, "larger than the limit of 1 MB for a config file.");
  // Some files of the kernel's claim to be empty, and never end.
  const text = file.size === 0 ? "" : decodeText(readBytes(path));
  if (text === undefined) throw configFailure(path, "not text. Save it as UTF-8.");
  return text.replaceAll("\r", "\n");
}
