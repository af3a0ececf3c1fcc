import { type ConfigDocument, nativeFormat, parseDocument } from "../document.ts";
import { positionOf, settingAt } from "../merge.ts";
import { checked } from "../schema/checked.ts";
import { NATIVE_FILE } from "../schema/file.ts";
import { isTable, type KeyPath, type Table, valueAt } from "../syntax/parsed.ts";
import { editedText } from "./text.ts";

function nested(keyPath: readonly string[], value: unknown): unknown {
  return keyPath.reduceRight((inner, key) => ({ [key]: inner }), value);
}

/** As much of a key as the file has, with the position of each list item in place of its name. */
function writtenPart(data: unknown, keyPath: readonly string[]): KeyPath {
  const found: (string | number)[] = [];
  for (const key of keyPath) {
    const holder = valueAt(data, found);
    const step = Array.isArray(holder) ? positionOf(holder, key) : key;
    if (valueAt(holder, [step]) === undefined) break;
    found.push(step);
  }
  return found;
}

/** What is at a key, with its shorthands spelled out. */
function longForm(document: ConfigDocument, keyPath: KeyPath): Table {
  return settingAt(checked(NATIVE_FILE, document).value.config, keyPath) as Table;
}

/** Where in the file to write, and what, given the forms that the file already uses. */
function placement(document: ConfigDocument, keyPath: readonly string[], value: unknown): [KeyPath, unknown] {
  const found = writtenPart(document.data, keyPath);
  const [reached, rest] = [keyPath.slice(0, found.length), keyPath.slice(found.length)];
  const [next, ...deeper] = rest;
  const old = valueAt(document.data, found);
  const isItem = typeof found.at(-1) === "number";
  const alone = { ...document, data: nested(keyPath, value) };
  if (next === undefined) return [found, isItem ? longForm(alone, keyPath) : value];
  if (old === null) return [found, nested(rest, value)];
  if (isTable(old)) return [[...found, next], nested(deeper, value)];
  const isPaths = reached.length === 2 && reached[0] === "scopes";
  if (Array.isArray(old) && !isPaths) return [[...found, old.length], longForm(alone, [...reached, next])];
  // A shorthand has no room for another key. In a table, the name stays the key.
  const spelled = Object.entries(longForm(document, reached)).filter(([, each]) => isItem || each !== reached.at(-1));
  return [found, { ...Object.fromEntries(spelled), ...(nested(rest, value) as Table) }];
}

/** A native file's text with a setting changed. A bad value is refused. */
export async function withSetting(
  path: string,
  text: string,
  keyPath: readonly string[],
  value: unknown,
): Promise<string> {
  const given = { path, data: nested(keyPath, value), where: () => "Not saved", warnings: [] };
  checked(NATIVE_FILE, given);
  const document = await parseDocument(path, text, nativeFormat(path));
  return editedText(path, text, ...placement(document, keyPath, value));
}

/** The same with a setting removed, and the tables that this empties. Undefined when the file does not have it. */
export async function withoutSetting(
  path: string,
  text: string,
  keyPath: readonly string[],
): Promise<string | undefined> {
  const { data } = await parseDocument(path, text, nativeFormat(path));
  let found = writtenPart(data, keyPath);
  if (found.length < keyPath.length) return undefined;
  const isOnlyKey = (at: KeyPath): boolean => Object.keys(valueAt(data, at.slice(0, -1)) as object).length === 1;
  // A scope or a type is still listed when its last detail goes.
  const least = keyPath.length > 2 && ["scopes", "types"].includes(keyPath[0] ?? "") ? 3 : 1;
  while (found.length > least && isOnlyKey(found)) found = found.slice(0, -1);
  return editedText(path, text, found, undefined);
}

/** The same with one more option for a field. `all` are its options so far, in case the file only inherits them. */
export async function withOption(
  path: string,
  text: string,
  field: string,
  value: string,
  all: unknown[],
): Promise<string> {
  const keyPath = ["fields", field, "options"];
  const { data } = await parseDocument(path, text, nativeFormat(path));
  const found = writtenPart(data, keyPath);
  const old = found.length === keyPath.length ? valueAt(data, found) : undefined;
  if (Array.isArray(old)) return editedText(path, text, [...found, old.length], value);
  return isTable(old)
    ? editedText(path, text, [...found, value], {})
    : withSetting(path, text, keyPath, [...all, value]);
}
