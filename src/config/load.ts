import { dirname, join } from "node:path";
import { configFailure, entriesOf, parseJson, readConfigText } from "./json-file.ts";
import type { Settings } from "./settings.ts";
import { readUserTemplates } from "./user-templates.ts";

/** Settings from the user's home and the repository's root. Later files win, key by key. */
export async function loadSettings(root: string): Promise<Settings> {
  const mappings = { topicMappings: new Map<string, string>(), keywordMappings: new Map<string, string>() };
  const home = process.env.HOME ?? process.env.USERPROFILE;
  const paths = [home && join(home, ".gitmit.json"), join(root, ".gitmit.json"), join(root, ".commit_suggest.json")];
  for (const path of paths) {
    const text = path && readConfigText(path);
    if (!text) continue;
    for (const [key, value] of entriesOf(path, "the file", await parseJson(path, text))) {
      if ((key !== "topicMappings" && key !== "keywordMappings") || value === null) continue;
      for (const [from, to] of entriesOf(path, key, value)) {
        if (typeof to !== "string") throw configFailure(path, `${key}.${from} must be a string.`);
        mappings[key].set(from, to);
      }
    }
  }
  const templateFiles = new Set([root, dirname(process.execPath)].map((folder) => join(folder, "templates.json")));
  const templates = await Promise.all([...templateFiles].map(readUserTemplates));
  return { ...mappings, templates: templates.flat() };
}
