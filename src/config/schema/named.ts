import { isTable } from "../syntax/parsed.ts";
import { either, list, refined, type Schema, table, vetted } from "./values.ts";

interface Forms<T> {
  /** An item of the list form. */
  item: Schema<T>;
  /** What follows an item's name in the table form. */
  details: Schema<Partial<T>>;
  key: keyof T & string;
}

/** Things with names: a list of them, or a table of their details by name. */
export function named<T>({ item, details, key }: Forms<T>): Schema<T[]> {
  const withName = ([name, rest]: [string, Partial<T>]): T => ({ [key]: name, ...rest }) as T;
  const keyed = vetted(table(details, {}), (items) =>
    Object.keys(items).some((name) => /^$|[\n\t]/.test(name)) ? "has a name that is empty or not one line" : undefined,
  );
  return either(
    isTable,
    refined(keyed, (items) => Object.entries(items).map(withName)),
    list(item),
  );
}
