import { configFailure, entriesOf, parseJson, readConfigText } from "./json-file.ts";
import type { UserTemplate } from "./settings.ts";

const ACTIONS = ["A", "M", "D", "R", "SECURITY", "PERF", "STYLE", "TEST", "DOC", "MISC"];
const PLACEHOLDERS = ["topic", "item", "purpose", "source", "target"];
const HEADER = /^([\w-]+)(?:\(([^()]*)\))?: +(\S.*)$/;

/** The templates of a `templates.json`. Many projects have an unrelated file of that name, which gives none. */
export async function readUserTemplates(path: string): Promise<UserTemplate[]> {
  const text = readConfigText(path);
  if (text === undefined || !new RegExp(`"(?:${ACTIONS.join("|")})"\\s*:\\s*\\{`).test(text)) return [];
  const data = await parseJson(path, text);
  if (Array.isArray(data)) return [];
  return entriesOf(path, "the file", data)
    .filter(([action]) => ACTIONS.includes(action))
    .flatMap(([action, topics]) =>
      entriesOf(path, action, topics).flatMap(([topic, headers]) => {
        if (!Array.isArray(headers)) throw configFailure(path, `${action}.${topic} must be a list of headers.`);
        return headers.map((header) => ({ action, topic, ...splitHeader(`${path}: ${action}.${topic}`, header) }));
      }),
    );
}

function splitHeader(where: string, header: unknown): Pick<UserTemplate, "type" | "scope" | "subject"> {
  const match = typeof header === "string" ? HEADER.exec(header.trim()) : null;
  if (!match) throw configFailure(where, `${JSON.stringify(header)} is not of the form "type(scope): subject".`);
  const [whole, type = "", scope = "", subject = ""] = match;
  for (const [placeholder, name = ""] of whole.matchAll(/\{([^{}]*)\}/g)) {
    if (!PLACEHOLDERS.includes(name)) {
      throw configFailure(where, `${placeholder} is not a placeholder. Use ${PLACEHOLDERS.join(", ")}.`);
    }
  }
  return { type, scope, subject };
}
