import { statSync } from "node:fs";
import { resolve } from "node:path";
import { parseDocument } from "../../config/document.ts";
import { decodeText } from "../../text/decode.ts";
import { usageFailure } from "../arguments.ts";

const STANDARD_INPUT = "-";
const MOST_BYTES = 1024 * 1024;

async function readBytes(directory: string, file: string): Promise<Buffer> {
  const path = resolve(directory, file);
  if (file !== STANDARD_INPUT && (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? true)) {
    throw usageFailure(`--answers: there is no file ${file}.`);
  }
  // A stream, because the file may be a pipe, of no known size.
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (file === STANDARD_INPUT ? Bun.stdin : Bun.file(path)).stream()) {
    size += chunk.length;
    if (size > MOST_BYTES) throw usageFailure(`--answers: ${file} is larger than the limit of 1 MB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A flat table of field names to values. Null is no answer. */
export async function readAnswersFile(directory: string, file: string): Promise<[string, unknown][]> {
  const name = file === STANDARD_INPUT ? "standard input" : file;
  const text = decodeText(await readBytes(directory, file));
  if (text === undefined) throw usageFailure(`--answers: ${name} is not text.`);
  const { data } = await parseDocument(name, text, file.endsWith(".json") ? "json" : "yaml");
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    throw usageFailure(`--answers: ${name} must map each field's name to its value.`);
  }
  return Object.entries(data).filter(([, value]) => value !== null);
}
