import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { isScalar, isSeq, parseDocument as parseYaml, type Scalar, stringify } from "yaml";
import { Failure } from "../../failure.ts";
import { writeAtomically } from "../../storage/files.ts";
import { decodeKeepingEndings, withoutByteOrderMark } from "../../text/decode.ts";
import { parseDocument } from "../document.ts";
import { valueAt } from "../syntax/parsed.ts";

/** A file's text, and the way back to the very bytes that it came from. */
interface Source {
  text: string;
  /** In an unknown code page, only ASCII is sure to mean the same. */
  asciiOnly?: boolean;
  encode(text: string): Buffer;
}

function sourceOf(bytes: Buffer): Source {
  const wide = bytes[0] === 0xff || bytes[0] === 0xfe;
  if (!wide && !isUtf8(bytes)) {
    return { text: bytes.toString("latin1"), asciiOnly: true, encode: (text) => Buffer.from(text, "latin1") };
  }
  const marked = decodeKeepingEndings(bytes) ?? "";
  const text = withoutByteOrderMark(marked);
  const encode = (edited: string): Buffer => {
    const encoded = Buffer.from(text === marked ? edited : `\ufeff${edited}`, wide ? "utf16le" : "utf8");
    return bytes[0] === 0xfe ? encoded.swap16() : encoded;
  };
  return { text, encode };
}

/** Quoted like the item before it, or as it needs: git-com would read a bare `no` as false. */
function spell(value: string, neighbour: Scalar, asciiOnly = false): string {
  const escaped = JSON.stringify(value).replace(/[^ -~]/g, (character) =>
    asciiOnly ? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}` : character,
  );
  if (neighbour.type === "QUOTE_DOUBLE" || escaped.includes("\\")) return escaped;
  if (neighbour.type === "QUOTE_SINGLE") return `'${value.replaceAll("'", "''")}'`;
  return !/[,[\]{}]/.test(value) && stringify(value, { version: "1.1" }) === `${value}\n` ? value : escaped;
}

/** The text with one insertion. Writing the parsed document out again would reformat it. */
function withOption({ text, asciiOnly }: Source, element: string, value: string): string | undefined {
  const lines = text.replace(/\r(?!\n)/g, "\n");
  const options = parseYaml(lines, { schema: "failsafe", uniqueKeys: false }).getIn([element, "options"], true);
  const last = isSeq(options) ? options.items.findLast((item) => !isScalar(item) || item.source !== "") : undefined;
  if (!isSeq(options) || !isScalar(last) || !last.range) return undefined;
  const [start, end] = last.range;
  const item = spell(value, last, asciiOnly);
  const insert = (at: number, addition: string): string => text.slice(0, at) + addition + text.slice(at);
  const ending = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const before = lines.slice(lines.lastIndexOf("\n", start) + 1, start);
  if (options.flow) return insert(end, before.trim() === "" ? `,${ending}${before}${item}` : `, ${item}`);
  const lineEnd = end + lines.slice(end).search(/\r?\n|$/);
  return insert(lineEnd, ending + (/^ *- +/.exec(before)?.[0] ?? `${" ".repeat(indentOf(lines, options))}- `) + item);
}

function indentOf(text: string, { range }: { range?: number[] | null }): number {
  const start = range?.[0] ?? 0;
  return start - text.lastIndexOf("\n", start) - 1;
}

async function dataOf(path: string, text: string): Promise<unknown> {
  return (await parseDocument(path, text.replace(/\r\n?/g, "\n"), "yaml")).data;
}

/** Adds one option to an element's list and changes no other byte. */
export async function appendOption(path: string, element: string, value: string): Promise<void> {
  const source = sourceOf(readFileSync(path));
  const expected = await dataOf(path, source.text);
  const options = valueAt(expected, [element, "options"]);
  if (Array.isArray(options) && options.map(String).includes(value)) return;
  if (Array.isArray(options)) options.splice(options.findLastIndex((item) => item !== null) + 1, 0, value);
  const edited = withOption(source, element, value);
  // A list that is shared by an anchor would change under other elements too.
  if (edited === undefined || !Bun.deepEquals(await dataOf(path, edited), expected)) {
    const cause = `${element} has no list of options of its own, so "${value}" was not saved. Add it by hand.`;
    throw new Failure("refused", `${path}: ${cause}`);
  }
  writeAtomically(path, source.encode(edited));
}
