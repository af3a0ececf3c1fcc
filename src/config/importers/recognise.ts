import { Failure } from "../../failure.ts";
import { sumOf } from "../../text/lists.ts";
import { nearest } from "../../text/nearest.ts";
import { type ConfigDocument, type DocumentFormat, parseDocument, readConfigText } from "../document.ts";
import { isTable } from "../syntax/parsed.ts";

/** What tells a tool's file from another program's of the same name. */
export interface Signature {
  /** Top-level keys that are unlikely in any other file. */
  distinctive: readonly string[];
  /** Those that other programs use too. */
  common: readonly string[];
  /** Those that say nothing either way. */
  neutral?: readonly string[];
}

const LONGEST_KEY = 40;

function hasSignature(keys: string[], { distinctive, common, neutral = [] }: Signature): boolean {
  const counted = keys.filter((key) => !neutral.includes(key) && !key.startsWith("$"));
  const weightOf = (key: string): number => {
    if (distinctive.includes(key)) return 3;
    // A mistyped key should end in a warning, not in the file being passed over.
    return common.includes(key) || nearest(key.slice(0, LONGEST_KEY), distinctive) ? 1 : -1;
  };
  return keys.length === 0 || sumOf(counted, weightOf) > 0;
}

/** Undefined when the file is missing or is another program's, even a broken one. */
export async function readOwnDocument(
  path: string,
  format: DocumentFormat,
  signature: Signature,
): Promise<ConfigDocument | undefined> {
  const text = readConfigText(path);
  if (text === undefined) return undefined;
  try {
    const document = await parseDocument(path, text, format);
    return isTable(document.data) && hasSignature(Object.keys(document.data), signature) ? document : undefined;
  } catch (error) {
    const namesNone = ![...signature.distinctive, ...signature.common].some((key) => text.includes(key));
    if (error instanceof Failure && namesNone && /\w"?\s?[:=]/.test(text)) return undefined;
    throw error;
  }
}

/**
 * The top-level keys of a file in which each is a question. Undefined when there are keys, and none holds any of the
 * attributes that a question has.
 */
export function entriesWith({ data }: ConfigDocument, attributes: readonly string[]): string[] | undefined {
  if (!isTable(data)) return undefined;
  const entries = Object.values(data);
  const isQuestion = (entry: unknown): boolean => isTable(entry) && attributes.some((name) => name in entry);
  return entries.length === 0 || entries.some(isQuestion) ? Object.keys(data) : undefined;
}
