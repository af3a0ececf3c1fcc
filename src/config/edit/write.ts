import { lstatSync } from "node:fs";
import { copyAtomically, readIfPresent, writeAtomically, writing } from "../../storage/files.ts";
import { decodeKeepingEndings } from "../../text/decode.ts";
import { configFailure, firstMisencodedLine, regularFile } from "../document.ts";
import { isInside, realPath } from "../places.ts";

/** With the line endings, byte-order mark and UTF-16 encoding that the file had. */
function encodedLike(old: Buffer, text: string): Buffer {
  const oldText = decodeKeepingEndings(old) ?? "";
  const mark = oldText.startsWith("\ufeff") ? "\ufeff" : "";
  const whole = mark + (oldText.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  if (!mark || old[0] === 0xef) return Buffer.from(whole);
  const wide = Buffer.from(whole, "utf16le");
  return old[0] === 0xff ? wide : wide.swap16();
}

/** A clone could otherwise link its config to any file of the user's, and have it overwritten. */
export function checkWritable(path: string, root: string): void {
  const entry = writing(path, () => lstatSync(path, { throwIfNoEntry: false }));
  if (entry && !regularFile(path)) throw configFailure(path, "not a regular file. Remove it first.");
  const real = realPath(path);
  if (real !== path && isInside(root, path) && (!isInside(root, real) || /[\\/]\.git[\\/]/.test(real))) {
    throw configFailure(path, `a link that leads out of the work tree. Edit ${real} itself.`);
  }
}

export function writeConfigText(path: string, text: string, root: string): void {
  checkWritable(path, root);
  const old = readIfPresent(path) ?? Buffer.alloc(0);
  const line = firstMisencodedLine(old);
  if (line) throw configFailure(`${path}:${line}`, "not UTF-8, and a change could garble it. Save it as UTF-8 first.");
  writeAtomically(path, encodedLike(old, text));
}

/** Copies a file to a name that is still free, and gives that name. */
export function keepBackup(path: string): string {
  for (let count = 1; ; count++) {
    const backup = count === 1 ? `${path}.bak` : `${path}.${count}.bak`;
    if (lstatSync(backup, { throwIfNoEntry: false })) continue;
    copyAtomically(path, backup);
    return backup;
  }
}
