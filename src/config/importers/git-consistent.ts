import { dirname } from "node:path";
import type { InferOutput } from "valibot";
import { formatOf } from "../../convention/format.ts";
import type { Field, FieldRules } from "../../convention/model.ts";
import { patternProblem } from "../../text/pattern.ts";
import { type ConfigDocument, configFailure, readConfigText, readDocument } from "../document.ts";
import type { Places } from "../places.ts";
import { checked } from "../schema/checked.ts";
import {
  flag,
  list,
  name,
  oneOf,
  refined,
  regularExpression,
  type Schema,
  section,
  text,
  vetted,
  whole,
} from "../schema/values.ts";
import { valueAt } from "../syntax/parsed.ts";
import { headerNames, namesIn, splitTemplate, withMeanings } from "./fields.ts";
import { entriesWith } from "./recognise.ts";
import { pathsIn, projectRoot } from "./search.ts";
import type { Imported } from "./table.ts";

const TEMPLATE = ".gitcommit_template";
const KINDS = { enum: "select", string: "text", text: "multiline", variable: "derived", branch: "branch" } as const;

const letterCase = refined(oneOf(["lower", "small", "lowercase", "upper", "big", "uppercase"]), (word) =>
  word.startsWith("upper") || word === "big" ? ("upper" as const) : ("lower" as const),
);

const RULES = {
  firstLetter: letterCase,
  firstLatter: letterCase,
  dotAtEnd: flag,
  numberOnly: flag,
  nonAscii: flag,
  notAscii: flag,
  ascii: flag,
  maxLength: whole(0),
  minLength: whole(0),
};

const rulesSchema: Schema<FieldRules> = refined(section(RULES), (rules) => ({
  firstLetter: rules.firstLetter ?? rules.firstLatter,
  finalDot: rules.dotAtEnd,
  number: rules.numberOnly ? "integer" : undefined,
  // Under each of its three names, it is false that forbids.
  ascii: [rules.nonAscii, rules.notAscii, rules.ascii].includes(false) || undefined,
  minLength: rules.minLength,
  maxLength: rules.maxLength,
}));

const termSchema = vetted(
  section(
    {
      type: oneOf(Object.keys(KINDS) as (keyof typeof KINDS)[]),
      required: flag,
      description: text,
      values: list(section({ name, description: text }, ["name"])),
      prefix: text,
      suffix: text,
      default: text,
      origin: name,
      regExp: regularExpression,
      regExpFlag: vetted(text, (flags) => patternProblem("", flags)?.replace(/^/, "is wrong: ")),
      regExpMatchNum: whole(0),
      rules: rulesSchema,
    },
    ["type"],
  ),
  ({ type, values, origin, regExp }) => {
    if (type === "enum" && !values?.length) return "is an enum, which needs values";
    if (type === "variable" && !origin) return "is a variable, which needs an origin";
    return type === "branch" && !regExp ? "is taken from the branch, which needs a regExp" : undefined;
  },
);

type Term = InferOutput<typeof termSchema>;

function fieldOf(key: string, term: Term, inHeader: boolean): Field {
  const { type, rules, regExp = "" } = term;
  return {
    name: key,
    kind: type === "text" && inHeader ? "text" : KINDS[type],
    question: term.description,
    // An empty value is too short for any minimum.
    required: term.required || Boolean(rules?.minLength),
    prefix: term.prefix,
    suffix: term.suffix,
    default: term.default || undefined,
    ask: term.default === undefined ? undefined : false,
    ...(type === "enum" && {
      options: term.values?.map(({ name: value, description }) => ({ value, description })),
      noneLabel: "none",
    }),
    ...(type === "variable" && { from: term.origin }),
    ...(type === "branch" && { branch: { pattern: regExp, flags: term.regExpFlag, group: term.regExpMatchNum || 1 } }),
    ...rules,
  };
}

function readTerm(document: ConfigDocument, key: string, keys: readonly string[]): { value: Term; warnings: string[] } {
  const term = checked(termSchema, document, [key]);
  const { type, origin = "" } = term.value;
  if (type === "variable" && !keys.includes(origin)) {
    throw configFailure(document.where([key, "origin"]), `the origin ${origin} is not a term.`);
  }
  const unknown = Object.keys(valueAt(document.data, [key, "rules"]) ?? {}).find((rule) => !Object.hasOwn(RULES, rule));
  if (unknown === undefined) return term;
  const known = "firstLetter, dotAtEnd, numberOnly, nonAscii, maxLength or minLength";
  throw configFailure(document.where([key, "rules", unknown]), `${unknown} is not a rule. Use ${known}.`);
}

export async function read(path: string, places: Places): Promise<Imported | undefined> {
  const document = await readDocument(path, "yaml");
  const keys = document && entriesWith(document, ["type", "required", "values"]);
  if (!document || !keys) return undefined;
  if (keys.length === 0) throw configFailure(document.where([]), "defines no terms.");
  const terms = keys.map((key) => ({ key, ...readTerm(document, key, keys) }));
  const [templatePath] = pathsIn(places, [projectRoot(places), dirname(path), places.home], [TEMPLATE]);
  const template = templatePath && readConfigText(templatePath);
  if (!templatePath || template === undefined) throw configFailure(path, `needs a ${TEMPLATE} beside it.`);
  const parts = splitTemplate(template, /<([^<>\n]{1,80})>/g, keys);
  if (namesIn(parts).size === 0) throw configFailure(`${templatePath}:1`, `holds no <term> of ${path}.`);
  const header = headerNames(parts);
  const fields = terms.map(({ key, value }) => fieldOf(key, value, header.has(key)));
  const config = { fields: withMeanings(fields, header), format: formatOf(parts), footers: [] };
  return { config, files: [path, templatePath], warnings: terms.flatMap(({ warnings }) => warnings) };
}
