import { globProblem } from "../../text/glob.ts";
import type { ScopeRule } from "../config.ts";
import { isTable } from "../syntax/parsed.ts";
import { named } from "./named.ts";
import {
  decimal,
  described,
  either,
  line,
  name,
  oneOf,
  oneOrMore,
  refined,
  section,
  table,
  text,
  vetted,
} from "./values.ts";

const paths = described(
  "Globs from the repository root. One that starts with ! excludes.",
  oneOrMore(vetted(name, globProblem)),
);

const scopes = named<ScopeRule>({
  key: "name",
  item: either(
    isTable,
    section({ name, description: text, paths }, ["name"]),
    refined(name, (only) => ({ name: only })),
  ),
  details: either(
    isTable,
    section({ description: text, paths }),
    refined(paths, (only) => ({ paths: only })),
  ),
});

export const PROPOSAL_KEYS = {
  scopes: described("The scopes that may be proposed, and the files of each.", scopes),
  scopeMatching: described("How scopes are matched to a change.", oneOf(["specific", "majority", "deepest", "first"])),
  defaultScope: described("The scope when no pattern matches.", line),
  topicMappings: described("A folder, path or file name, to its scope.", table(line)),
  keywordMappings: described("A word of the change, to the purpose that it stands for.", table(line)),
  keywords: described("By type, the words that speak for it, each with a weight.", table(table(decimal))),
  templates: described("Headers by action and topic, as in templates.json.", table(table(oneOrMore(line)))),
};
