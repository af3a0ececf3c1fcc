import { type ConversionConfig, type JsonSchema, toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { NATIVE_FILE } from "./file.ts";
import { PUBLISHED } from "./values.ts";

/** The same schema, with every lenient reader replaced by the plain form that it stands for. */
function plainForm(schema: v.GenericSchema): v.GenericSchema {
  const { getter, wrapped, item, value, options, entries, type } = schema as unknown as Holder;
  const plain = getter && PUBLISHED.get(getter);
  if (plain) {
    const description = v.getDescription(schema);
    return description ? v.pipe(plainForm(plain), v.description(description)) : plainForm(plain);
  }
  if (type === "optional") return v.optional(plainForm(wrapped));
  if (type === "array") return v.array(plainForm(item));
  if (type === "record") return v.record(v.string(), plainForm(value));
  if (type === "union") return v.union(options.map(plainForm));
  if (type !== "object") return schema;
  return v.strictObject(Object.fromEntries(Object.entries(entries).map(([key, each]) => [key, plainForm(each)])));
}

interface Holder {
  type: string;
  getter?: object;
  wrapped: v.GenericSchema;
  item: v.GenericSchema;
  value: v.GenericSchema;
  options: v.GenericSchema[];
  entries: v.ObjectEntries;
}

const TARGET: ConversionConfig = { target: "draft-07" };

/** The JSON Schema of a config file, for editors. */
export function jsonSchema(): JsonSchema {
  return { title: "gitmit config", ...toJsonSchema(plainForm(NATIVE_FILE), TARGET) };
}
