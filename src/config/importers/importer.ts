import type { Layer } from "../config.ts";

/** Where config is looked for. */
export interface Places {
  directory: string;
  root?: string;
  home?: string;
  /** `$XDG_CONFIG_HOME`, or its default. */
  xdg?: string;
  contextDir?: string;
  /** Whether a folder lists a name, from the caller's cached listings. */
  has(folder: string, name: string): boolean;
}

export type Imported = Pick<Layer, "config" | "files" | "warnings">;

/** The module that reads one tool's files. */
export interface Importer {
  /** Undefined for a file of the same name that belongs to another program. */
  read(path: string, places: Places): Promise<Imported | undefined>;
  saveOption?(path: string, fieldName: string, value: string): Promise<void>;
}
