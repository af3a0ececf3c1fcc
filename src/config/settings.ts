import type { Convention } from "../convention/model.ts";

/** A header from a user's `templates.json`, under the action and topic that it was listed for. */
export interface UserTemplate {
  action: string;
  topic: string;
  type: string;
  scope: string;
  subject: string;
}

export interface Settings {
  /** Without one, history shows the convention. */
  convention?: Convention;
  /** A folder, path or file name, to the scope of the files under it. */
  topicMappings: ReadonlyMap<string, string>;
  /** A word of the change, to the purpose that it stands for. */
  keywordMappings: ReadonlyMap<string, string>;
  templates: readonly UserTemplate[];
}
