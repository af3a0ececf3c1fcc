import type { Convention } from "../convention/model.ts";
import type { Config, Layer } from "./config.ts";

/** A header from a user's `templates.json`, under the action and topic that it was listed for. */
export interface UserTemplate {
  action: string;
  topic: string;
  type: string;
  scope: string;
  subject: string;
}

export interface Settings {
  /** All layers, merged. */
  config: Config;
  /** Absent when no layer gives a format: `conventionFor` then adjusts the one that history shows. */
  convention?: Convention;
  /** Strongest first. */
  layers: readonly Layer[];
  warnings: readonly string[];
  /** The top of the work tree, or the current folder outside a repository. */
  root: string;
  /** A word of the change, to the purpose that it stands for. */
  keywordMappings: ReadonlyMap<string, string>;
  templates: readonly UserTemplate[];
}
