import type { InferOutput } from "valibot";
import { formatOf, type Part } from "../../convention/format.ts";
import type { Decoration, Field, FieldKind } from "../../convention/model.ts";
import type { ChangelogConfig } from "../config.ts";
import { type ConfigDocument, configFailure, readDocument } from "../document.ts";
import { checked } from "../schema/checked.ts";
import {
  flag,
  list,
  name,
  oneOf,
  oneOrMore,
  type Schema,
  section,
  table,
  text,
  vetted,
  whole,
} from "../schema/values.ts";
import { valueAt } from "../syntax/parsed.ts";
import { namesIn, withMeanings } from "./fields.ts";
import { entriesWith } from "./recognise.ts";
import type { Imported } from "./table.ts";

const KINDS = {
  text: "text",
  "multiline-text": "multiline",
  select: "select",
  "multi-select": "multi-select",
  confirmation: "confirm",
} as const satisfies Record<string, FieldKind>;

/** The part of Go's printf that applies to text: one `%s`, with a width, in literal text. */
const PRINTF = /^((?:[^%]|%%)*)%(-?)([1-9]\d{0,2})?[sv]((?:[^%]|%%)*)$/;
const LONGEST_FORMAT = 200;

const attributes = section({
  destination: oneOf(["title", "body"]),
  type: oneOf(Object.keys(KINDS) as (keyof typeof KINDS)[]),
  instructions: text,
  placeholder: text,
  "agent-hint": text,
  "before-string": text,
  "after-string": text,
  format: vetted(text, (format) =>
    format === "" || (format.length <= LONGEST_FORMAT && PRINTF.test(format))
      ? undefined
      : "must hold one %s, with a width if you like, as in %-12s",
  ),
  "allow-empty": flag,
  "include-empty": flag,
  "data-type": oneOf(["string", "integer", "float"]),
  options: list(name),
  modifiable: flag,
  "record-as": oneOf(["list", "joined-string"]),
  "bullet-string": text,
  "join-string": text,
  limit: whole(0),
  "empty-selection-text": text,
});

type Element = InferOutput<typeof attributes>;

function multiSelectProblem(element: Element): string | undefined {
  if (!element["record-as"]) return "needs record-as: list or joined-string";
  if (element["record-as"] === "list" && element.destination === "title") {
    return "cannot be a list in the title. Use record-as: joined-string";
  }
  const skips = element["empty-selection-text"] && !element["allow-empty"];
  return skips ? "has empty-selection-text, which needs allow-empty: true" : undefined;
}

function problemOf(element: Element): string | undefined {
  const { type, destination } = element;
  if (!type && !element["data-type"]) return `needs a type: ${Object.keys(KINDS).join(", ")}`;
  if (type === "confirmation") return destination && "is a confirmation, which takes no destination";
  if (!destination) return "needs a destination: title or body";
  const decoration = [element["before-string"], element["after-string"], element.format].join("");
  if (destination === "title" && decoration.includes("\n")) return "goes in the title, so it cannot hold a line break";
  if (type?.endsWith("select") && !element.options?.length) return "needs options";
  return type === "multi-select" ? multiSelectProblem(element) : undefined;
}

const elementSchema: Schema<Element> = vetted(attributes, problemOf);

/** An element as a field, and as the parts of the format that write it. */
function convertElement(key: string, element: Element): { field: Field; parts: Part[] } {
  const kind = KINDS[element.type ?? "text"];
  const field: Field = { name: key, kind, question: element.instructions, help: element["agent-hint"] };
  if (kind === "confirm") return { field, parts: [] };
  const dataType = element["data-type"];
  const { outside, ...decoration } = decorationOf(element);
  const written: Field = {
    ...field,
    ...decoration,
    ...(kind.endsWith("select") && choicesOf(element)),
    placeholder: element.placeholder,
    required: !element["allow-empty"],
    includeEmpty: element["allow-empty"] && element["include-empty"],
    number: kind === "text" && dataType !== "string" ? dataType : undefined,
  };
  return { field: written, parts: [outside?.[0] ?? "", { field: key }, outside?.[1] ?? ""] };
}

function choicesOf(element: Element): Partial<Field> {
  return {
    options: [...new Set(element.options)].map((value) => ({ value })),
    open: element.modifiable,
    modifiable: element.modifiable,
    limit: (element.type === "multi-select" && element.limit) || undefined,
    noneLabel: element["empty-selection-text"] || "No Selection",
  };
}

function decorationOf(element: Element): Decoration & { outside?: [string, string] } {
  const [, head = "", minus, digits = "0", tail = ""] = PRINTF.exec(element.format ?? "") ?? [];
  const [lead, trail] = [head.replaceAll("%%", "%"), tail.replaceAll("%%", "%")];
  const [before, after] = [element["before-string"] ?? "", element["after-string"] ?? ""];
  const padded = (extra: string): number | undefined =>
    digits === "0" ? undefined : (Number(digits) + extra.length) * (minus ? 1 : -1);
  const recordAs = element.type === "multi-select" ? element["record-as"] : undefined;
  if (recordAs === "list") {
    const bullet = lead + (element["bullet-string"] || "- ");
    return { prefix: `${before}\n`, suffix: `\n${after}`, bullet, pad: padded(lead) };
  }
  const join = recordAs && (element["join-string"] || ", ");
  // Text around the `%s` is outside the padding. Only an element that is always written can leave it to the format.
  if (digits !== "0" && (!element["allow-empty"] || element["include-empty"])) {
    return { prefix: before, suffix: after, join, pad: padded(""), outside: [lead, trail] };
  }
  return { prefix: lead + before, suffix: after + trail, join, pad: padded(lead + trail) };
}

const CHANGELOG = "meta_element_changelog";

const changelogSchema = section({
  "change-type-key": name,
  "commit-title-key": name,
  "before-group-heading": text,
  "after-group-heading": text,
  display_aliases: table(text),
  retired_aliases: table(name),
  exclusions: oneOrMore(name),
});

/** Any changelog generator may keep its own keys here, so unknown ones are no cause for a warning. */
function changelogOf(document: ConfigDocument): ChangelogConfig | undefined {
  if (!valueAt(document.data, [CHANGELOG])) return undefined;
  const meta = checked(changelogSchema, document, [CHANGELOG]).value;
  return {
    typeField: meta["change-type-key"],
    subjectField: meta["commit-title-key"],
    headings: meta.display_aliases,
    headingPrefix: meta["before-group-heading"],
    headingSuffix: meta["after-group-heading"],
    retired: meta.retired_aliases,
    exclude: meta.exclusions,
  };
}

export async function read(path: string): Promise<Imported | undefined> {
  const document = await readDocument(path, "yaml");
  const keys = document && entriesWith(document, ["destination", "type", "data-type"]);
  if (!document || !keys) return undefined;
  const elements = keys
    .filter((key) => !key.startsWith("meta_element_"))
    .map((key) => {
      const { value, warnings } = checked(elementSchema, document, [key]);
      return { ...convertElement(key, value), destination: value.destination, warnings };
    });
  const partsIn = (part: string): Part[] => elements.flatMap((each) => (each.destination === part ? each.parts : []));
  const title = partsIn("title");
  if (title.length === 0) throw configFailure(document.where([]), "no element has destination: title. Add one.");
  const body = partsIn("body");
  const fields = elements.map(({ field }) => field);
  const config = {
    fields: withMeanings(fields, namesIn(title)),
    format: formatOf(body.length > 0 ? [...title, "\n\n", ...body] : title),
    footers: [],
    changelog: changelogOf(document),
  };
  return { config, files: [path], warnings: elements.flatMap(({ warnings }) => warnings) };
}

export async function saveOption(path: string, fieldName: string, value: string): Promise<void> {
  await (await import("./git-com-options.ts")).appendOption(path, fieldName, value);
}
