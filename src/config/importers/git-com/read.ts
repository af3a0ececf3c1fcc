import { formatOf, type Part } from "../../../convention/format.ts";
import { checked } from "../../checked.ts";
import type { ChangelogConfig } from "../../config.ts";
import { type ConfigDocument, configFailure, readDocument } from "../../document.ts";
import { name, oneOrMore, section, table, text } from "../../schema/values.ts";
import { valueAt } from "../../syntax/parsed.ts";
import type { Imported } from "../importer.ts";
import { withMeanings } from "../meanings.ts";
import { entriesWith } from "../recognise.ts";
import { namesIn } from "../template.ts";
import { convertElement, elementSchema } from "./elements.ts";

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
  await (await import("./save-option.ts")).appendOption(path, fieldName, value);
}
