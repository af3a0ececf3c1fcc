import type { InferOutput } from "valibot";
import { formatOf } from "../../convention/format.ts";
import type { Field } from "../../convention/model.ts";
import { configFailure } from "../document.ts";
import { checked } from "../schema/checked.ts";
import { flag, list, name, oneOf, regularExpression, section, text, vetted, whole } from "../schema/values.ts";
import { headerNames, IN_BRACES, splitTemplate, unknownPlaceholder, withMeanings } from "./fields.ts";
import { readOwnDocument } from "./recognise.ts";
import type { Imported } from "./table.ts";

const fieldSchema = vetted(
  section(
    {
      id: name,
      type: oneOf(["select", "text", "multiline", "confirm"]),
      prompt: text,
      required: flag,
      help: text,
      options: list(name),
      wrap: whole(0),
      validate: section({ min: whole(0), max: whole(0), pattern: regularExpression }),
      values: section({ true: text, false: text }, ["true", "false"]),
    },
    ["id", "type", "prompt"],
  ),
  ({ type, options }) => (type === "select" && !options?.length ? "is a select, which needs options" : undefined),
);

const schema = section({ output: section({ template: text }, ["template"]), field: list(fieldSchema) }, [
  "output",
  "field",
]);

function fieldOf(given: InferOutput<typeof fieldSchema>): Field {
  const { id, type: kind, prompt, help, required, validate, values } = given;
  const field = { name: id, kind, question: prompt, help };
  // No is an answer too, so a confirm is never missing.
  if (kind === "confirm") return { ...field, yes: values?.true ?? "yes", no: values?.false ?? "no" };
  if (kind === "select") return { ...field, required, options: given.options?.map((value) => ({ value })) };
  if (kind === "multiline") return { ...field, required, wrap: given.wrap || undefined };
  return { ...field, required, minLength: validate?.min, maxLength: validate?.max, pattern: validate?.pattern };
}

export async function read(path: string): Promise<Imported | undefined> {
  const document = await readOwnDocument(path, "toml", { distinctive: ["field"], common: ["output"] });
  if (!document) return undefined;
  const { value, warnings } = checked(schema, document);
  const { template } = value.output;
  const ids = value.field.map(({ id }) => id);
  const unknown = unknownPlaceholder(template, ids);
  if (unknown) throw configFailure(document.where(["output", "template"]), `${unknown} is no field's id.`);
  for (const [index, id] of ids.entries()) {
    const fault =
      ids.indexOf(id) < index ? "is given twice" : !template.includes(`{${id}}`) && "is not in the template";
    if (fault) throw configFailure(document.where(["field", index, "id"]), `the field ${id} ${fault}.`);
  }
  const parts = splitTemplate(template, IN_BRACES, ids, true);
  const config = {
    fields: withMeanings(value.field.map(fieldOf), headerNames(parts)),
    format: formatOf(parts),
    footers: [],
  };
  return { config, files: [path], warnings };
}
