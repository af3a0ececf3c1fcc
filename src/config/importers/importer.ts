import type { Layer } from "../config.ts";
import type { SearchPlaces } from "./lookup.ts";

export type Imported = Pick<Layer, "config" | "files" | "warnings" | "guidelines" | "script" | "where">;

/** The module that reads one tool's files. */
export interface Importer {
  /** Undefined for a file of the same name that belongs to another program. */
  read(path: string, places: SearchPlaces): Promise<Imported | undefined>;
  saveOption?(path: string, fieldName: string, value: string): Promise<void>;
}
