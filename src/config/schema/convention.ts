import { type Field, MEANINGS, type Option } from "../../convention/model.ts";
import { patternProblem } from "../../text/pattern.ts";
import { isTable } from "../syntax/parsed.ts";
import {
  described,
  either,
  flag,
  line,
  name,
  named,
  oneOf,
  oneOrMore,
  refined,
  type Schema,
  section,
  text,
  vetted,
  whole,
} from "./values.ts";

const MOST_FIELDS = 100;

const OPTION_DETAILS = {
  description: text,
  icon: described("Shown in menus only.", line),
  means: described("The commit types that it is written for, such as feat.", oneOrMore(name)),
  scope: described("It is written for this scope only, and says it too.", name),
};

export const options: Schema<Option[]> = named<Option>({
  key: "value",
  item: either(
    isTable,
    section({ value: name, ...OPTION_DETAILS }, ["value"]),
    refined(name, (value) => ({ value })),
  ),
  details: either(
    isTable,
    section(OPTION_DETAILS),
    refined(text, (description) => ({ description })),
  ),
});

function patternFault(source: string, flags?: string): string | undefined {
  const problem = patternProblem(source, flags);
  return problem && `cannot be used: ${problem}`;
}

const firstLetter = oneOf(["upper", "lower"]);

const branchPattern = vetted(
  either<NonNullable<Field["branch"]>>(
    isTable,
    section({ pattern: text, flags: line, group: whole(0, 99), numberPrefix: line }, ["pattern"]),
    refined(text, (pattern) => ({ pattern })),
  ),
  ({ pattern, flags }) => patternFault(pattern, flags),
);

const ASKING = {
  kind: oneOf(["text", "multiline", "select", "multi-select", "confirm", "derived", "branch"]),
  meaning: described("What it stands for, which lets a proposal answer it.", oneOf(MEANINGS)),
  question: text,
  help: text,
  placeholder: text,
  default: described("The answer when none is given or proposed.", text),
  ask: described("False for a field that is never asked.", flag),
  options,
  open: described("The select takes other values too.", flag),
  modifiable: described("New values are saved into the config file.", flag),
  noneLabel: described("The menu entry for no value.", line),
  from: described("The field that a derived one repeats.", name),
  branch: described("A regular expression that finds the value in the branch name.", branchPattern),
  style: described("The case and ending of a proposed value.", section({ firstLetter, finalDot: flag })),
};

const DECORATION = {
  prefix: text,
  suffix: text,
  pad: described("Pads to this width: after the value when positive, before it when negative.", whole(-200, 200)),
  includeEmpty: described("Writes the prefix and suffix even without a value.", flag),
  whenEmpty: described("Written in place of an empty value.", text),
  bullet: described("Writes a multi-select one item a line, each after this.", text),
  join: described("Writes a multi-select on one line, with this between items.", text),
  wrap: described("Wraps a multiline value at this width.", whole(0)),
  unless: described("A field that takes this one's place when it has a value.", name),
  yes: described("What a confirm writes for yes.", text),
  no: described("What a confirm writes for no.", text),
};

const RULES = {
  required: flag,
  minLength: whole(0),
  maxLength: whole(0),
  pattern: described(
    "A regular expression that must match somewhere.",
    vetted(text, (source) => patternFault(source)),
  ),
  number: oneOf(["integer", "float"]),
  firstLetter,
  finalDot: described("True demands a final dot, and false forbids one.", flag),
  ascii: flag,
  limit: described("The most items of a multi-select.", whole(0)),
};

const FIELD_DETAILS = { ...ASKING, ...DECORATION, ...RULES };

const fields = vetted(
  named<Field>({ key: "name", item: section({ name, ...FIELD_DETAILS }, ["name"]), details: section(FIELD_DETAILS) }),
  ({ length }) => (length > MOST_FIELDS ? `has more than the limit of ${MOST_FIELDS}` : undefined),
);

export const CONVENTION_KEYS = {
  types: described("The commit types that may be used.", options),
  format: described("The message, with a {name} for each field.", text),
  fields: described("The questions, in order. One that is inherited takes only the keys that differ.", fields),
  footers: described("The fields of the last paragraph, one a line.", oneOrMore(name)),
  headerLimit: described("The most characters in a header.", whole(1)),
  bodyWidth: described("The width that a proposed body is wrapped at.", whole(1)),
};
