/** Git's own test for binary content looks this far for a zero. */
const SNIFFED_BYTES = 8000;

/** Bytes as UTF-8, with nothing removed. Each line that is not valid UTF-8 is read as Latin-1. */
export function decodeBytes(bytes: Buffer): string {
  const text = bytes.toString("utf8");
  if (!text.includes("\ufffd")) return text;
  // Line by line, so that a line reads the same in a patch as in its file.
  return bytes.toString("latin1").split("\n").map(preferUtf8).join("\n");
}

function preferUtf8(latin1: string): string {
  const bytes = Buffer.from(latin1, "latin1");
  const text = bytes.toString("utf8");
  return bytes.equals(Buffer.from(text)) ? text : latin1;
}

/** A file's text, without a byte-order mark and with `\n` line endings. Undefined for binary content. */
export function decodeText(bytes: Buffer): string | undefined {
  const text = decodeKeepingEndings(bytes);
  if (text === undefined) return undefined;
  return withoutByteOrderMark(text.includes("\r") ? text.replace(/\r(\n|$)/g, "$1") : text);
}

/** The same, but with its byte-order mark and line endings. UTF-16 is recognised by its mark. */
export function decodeKeepingEndings(bytes: Buffer): string | undefined {
  const wide = decodeUtf16(bytes);
  if (wide !== undefined) return wide.includes("\0") ? undefined : wide;
  return bytes.subarray(0, SNIFFED_BYTES).includes(0) ? undefined : decodeBytes(bytes);
}

function decodeUtf16(bytes: Buffer): string | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString("utf16le");
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return Buffer.from(bytes).swap16().toString("utf16le");
  return undefined;
}

export function withoutByteOrderMark(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}
