import { splitPrefix } from "../convention/message/lenient.ts";
import type { Layer, UserTemplate } from "./config.ts";
import { configFailure, parseDocument, readConfigText } from "./document.ts";
import { isTable, type KeyPath } from "./syntax/parsed.ts";

const ACTIONS = ["A", "M", "D", "R", "SECURITY", "PERF", "STYLE", "TEST", "DOC", "MISC"];
const PLACEHOLDERS = ["topic", "item", "purpose", "source", "target"];

type Locate = (keyPath: KeyPath) => string;

/** The templates of a `templates.json`. Many projects have an unrelated file of that name, which gives none. */
export async function readUserTemplates(path: string): Promise<UserTemplate[]> {
  const text = readConfigText(path);
  if (text === undefined || !new RegExp(`"(?:${ACTIONS.join("|")})"\\s*:\\s*\\{`).test(text)) return [];
  const { data, where } = await parseDocument(path, text, "json");
  return templatesIn(data, where);
}

export function layerTemplates({ config, files, where }: Layer): UserTemplate[] {
  return templatesIn(config.templates, (keyPath) => where?.(["templates", ...keyPath]) ?? String(files[0]));
}

function templatesIn(data: unknown, where: Locate): UserTemplate[] {
  return Object.entries(isTable(data) ? data : {})
    .filter(([action]) => ACTIONS.includes(action))
    .flatMap(([action, topics]) => {
      if (!isTable(topics)) throw configFailure(where([action]), `${action} must be a table of topics.`);
      return Object.entries(topics).flatMap(([topic, headers]) => {
        const place = (...index: number[]): string => `${where([action, topic, ...index])}: ${action}.${topic}`;
        if (!Array.isArray(headers)) throw configFailure(place(), "must be a list of headers.");
        return headers.map((header, index) => ({ action, topic, ...splitHeader(() => place(index), header) }));
      });
    });
}

function splitHeader(where: () => string, header: unknown): Pick<UserTemplate, "type" | "scope" | "subject"> {
  const prefix = typeof header === "string" ? splitPrefix(header.trim()) : undefined;
  if (!prefix?.isWellSpaced || !prefix.subject || prefix.isBreaking || prefix.tag !== undefined) {
    throw configFailure(where(), `${JSON.stringify(header)} is not of the form "type(scope): subject".`);
  }
  const { word: type, scope = "", subject } = prefix;
  for (const [placeholder, name = ""] of String(header).matchAll(/\{([^{}]*)\}/g)) {
    if (!PLACEHOLDERS.includes(name)) {
      throw configFailure(where(), `${placeholder} is not a placeholder. Use ${PLACEHOLDERS.join(", ")}.`);
    }
  }
  return { type, scope, subject };
}
