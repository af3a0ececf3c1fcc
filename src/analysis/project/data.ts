/** A parsed configuration file of any format. Scalars are text, and tables are safe for keys such as `__proto__`. */
export type Data = string | Data[] | Table;
export type Table = Map<string, Data>;
export type Format = "json" | "yaml" | "toml" | "xml" | "ini";

/** In characters, each value counting for a few more: an alias repeats a value at no cost to the file. */
const MAX_SIZE = 1_000_000;
const SIZE_OF_VALUE = 20;
const MAX_DEPTH = 64;

// YAML reads 1.10 as 1.1 and 0755 as 755. A private-use mark makes such a number a string, and is taken off again.
const RESPELLED_NUMBER = /(?<=[\s[,])(?:\d+\.\d*0|0[\dxo][\da-f]*|\d+e\d+|\d{16,})(?=[\s,\]}:]|$)/g;
const MARK = "\uf8f0";

const PARSERS: Record<Format, (text: string) => unknown> = {
  json: (text) => Bun.JSONC.parse(text),
  yaml: (text) => Bun.YAML.parse(text.replace(RESPELLED_NUMBER, `$&${MARK}`)),
  toml: (text) => Bun.TOML.parse(text),
  xml: (text) => Bun.XML.parse(text),
  ini: parseIni,
};

/** Nothing when the text is malformed, is not a table, or expands past reason. */
export function parseTable(text: string, format: Format): Table | undefined {
  try {
    const data = toData(PARSERS[format](text), 0, { size: MAX_SIZE });
    return data instanceof Map ? data : undefined;
  } catch {
    return undefined;
  }
}

function toData(value: unknown, depth: number, budget: { size: number }): Data {
  budget.size -= SIZE_OF_VALUE + (typeof value === "string" ? value.length : 0);
  if (depth > MAX_DEPTH || budget.size < 0) throw new RangeError("aliases or nesting without end");
  if (Array.isArray(value)) return value.map((item) => toData(item, depth + 1, budget));
  if (!(value instanceof Map) && !isRecord(value)) return String(value).replaceAll(MARK, "");
  const table: Table = new Map();
  for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
    budget.size -= key.length;
    table.set(key.replaceAll(MARK, ""), toData(item, depth + 1, budget));
  }
  return table;
}

/** TOML dates are objects too, but read as text. */
function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Also reads Java properties. A line indented further than its key continues the value. */
function parseIni(text: string): Table {
  const root: Table = new Map();
  let section = root;
  let last: { key: string; indent: number } | undefined;
  for (const raw of text.split("\n")) {
    const line = raw.trim();
    if (line === "" || line.startsWith("#") || line.startsWith(";")) continue;
    const indent = raw.length - raw.trimStart().length;
    const separator = line.indexOf(line.includes("=") ? "=" : ":");
    if (last && indent > last.indent) {
      section.set(last.key, `${section.get(last.key)}\n${line}`);
    } else if (line.startsWith("[") && line.endsWith("]")) {
      section = tableAt(root, line.slice(1, -1));
      root.set(line.slice(1, -1), section);
      last = undefined;
    } else if (separator > 0) {
      last = { key: line.slice(0, separator).trim(), indent };
      section.set(last.key, line.slice(separator + 1).trim());
    }
  }
  return root;
}

export function at(data: Data | undefined, ...keys: string[]): Data | undefined {
  let found = data;
  for (const key of keys) found = found instanceof Map ? found.get(key) : undefined;
  return found;
}

export function textAt(data: Data | undefined, ...keys: string[]): string | undefined {
  const found = at(data, ...keys);
  return typeof found === "string" ? found : undefined;
}

/** Empty when there is no table there. */
export function tableAt(data: Data | undefined, ...keys: string[]): Table {
  const found = at(data, ...keys);
  return found instanceof Map ? found : new Map();
}

/** A lone value counts as a list of one, as XML and most tools have it. */
export function listAt(data: Data | undefined, ...keys: string[]): Data[] {
  const found = at(data, ...keys);
  if (found === undefined) return [];
  return Array.isArray(found) ? found : [found];
}

export function textsAt(data: Data | undefined, ...keys: string[]): string[] {
  return listAt(data, ...keys).filter((item) => typeof item === "string");
}

/** Removes a value, and the tables that this leaves empty, so that what remains of a manifest is its settings. */
export function take(data: Data | undefined, ...keys: string[]): Data | undefined {
  const [key, ...rest] = keys;
  if (key === undefined || !(data instanceof Map)) return undefined;
  const child = data.get(key);
  const found = rest.length === 0 ? child : take(child, ...rest);
  if (rest.length === 0 || (child instanceof Map && child.size === 0)) data.delete(key);
  return found;
}
