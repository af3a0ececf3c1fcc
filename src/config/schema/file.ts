// The keys of gitmit's own config file. Those of the convention and the rules have a file each.
import type * as v from "valibot";
import { globProblem } from "../../text/glob.ts";
import type { Config, ScopeRule } from "../config.ts";
import { isTable } from "../syntax/parsed.ts";
import { CONVENTION_KEYS, options } from "./convention.ts";
import { RULE_KEYS } from "./rules.ts";
import {
  decimal,
  described,
  either,
  flag,
  line,
  list,
  name,
  named,
  oneOf,
  oneOrMore,
  refined,
  type Schema,
  section,
  table,
  text,
  vetted,
  whole,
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

const PROPOSAL_KEYS = {
  scopes: described("The scopes that may be proposed, and the files of each.", scopes),
  scopeMatching: described("How scopes are matched to a change.", oneOf(["specific", "majority", "deepest", "first"])),
  defaultScope: described("The scope when no pattern matches.", line),
  topicMappings: described("A folder, path or file name, to its scope.", table(line)),
  keywordMappings: described("A word of the change, to the purpose that it stands for.", table(line)),
  keywords: described("By type, the words that speak for it, each with a weight.", table(table(decimal))),
  templates: described("Headers by action and topic, as in templates.json.", table(table(oneOrMore(line)))),
};

const commit = section({
  autoAdd: described("Stages every change first.", flag),
  lint: flag,
  sign: flag,
  signoff: flag,
  push: flag,
  ciCommand: described("A shell command that must succeed first. In a repository's file it needs trust.", text),
});

const changelog = section({
  typeField: name,
  subjectField: name,
  headings: described("Headings, by type.", table(line)),
  headingPrefix: text,
  headingSuffix: text,
  retired: described("Types that are no longer written, to the ones that they count as.", table(name)),
  exclude: oneOrMore(name),
});

const branch = section({
  format: described("A branch name with {placeholders}. The ticket is read back by it too.", line),
  types: options,
  placeholders: table(section({ lowercase: flag, separator: text, collapseSeparator: flag, maxLength: whole(0) })),
});

const pullRequest = section({
  sections: oneOrMore(name),
  screenshotsTable: flag,
  checklist: oneOrMore(text),
  reviewers: oneOrMore(name),
});

const issueField = section(
  { name, question: text, kind: oneOf(["text", "multiline", "select", "list"]), required: flag, options: list(name) },
  ["name"],
);

const issueType = section(
  { value: name, label: line, branchType: name, labels: oneOrMore(name), fields: list(issueField), template: text },
  ["value"],
);

const WORKFLOW_KEYS = {
  ticketBaseUrl: line,
  ticketProvider: oneOf(["github"]),
  commit: described("Defaults for the flags of gitmit commit.", commit),
  changelog,
  workflow: oneOf(["scrum", "kanban", "simple", "custom"]),
  branch,
  pullRequest,
  issueTypes: list(issueType),
};

const MODEL_KEYS = { model: line, url: line, temperature: decimal };

const AI_KEYS = {
  ai: described(
    "A model back end. Read only from the user's own files.",
    section({
      enabled: flag,
      provider: oneOf(["ollama", "openai", "anthropic"]),
      ...MODEL_KEYS,
      timeout: whole(1, 3600),
      proxy: flag,
    }),
  ),
};

// The keys of the original gitmit, where they differ from this one's.

const UNUSED = "Accepted, and without effect.";

const ORIGINAL_KEYS = {
  engine: described("ollama stands for ai.enabled and ai.provider.", oneOf(["heuristic", "ollama", ""])),
  ollama: described("Stands for ai, when the engine is ollama.", section(MODEL_KEYS)),
  maxSubjectLength: described("Stands for headerLimit.", whole(0)),
  maxBodyLength: described("Stands for bodyWidth.", whole(0)),
  projectType: described(UNUSED, line),
  diffStatThreshold: described(UNUSED, decimal),
  normalizeScoring: described(UNUSED, flag),
  signalWeights: described(UNUSED, table(decimal)),
};

type Original = { [Key in keyof typeof ORIGINAL_KEYS]?: v.InferOutput<(typeof ORIGINAL_KEYS)[Key]> };

/** As in the original, a zero or empty value sets nothing. */
function withoutOriginalKeys(file: Config & Original): Config {
  const { engine, ollama = {}, maxSubjectLength, maxBodyLength } = file;
  const model = Object.fromEntries(Object.entries(ollama).filter(([, value]) => value));
  return {
    ...(maxSubjectLength ? { headerLimit: maxSubjectLength } : {}),
    ...(maxBodyLength ? { bodyWidth: maxBodyLength } : {}),
    ...(engine === "ollama" ? { ai: { enabled: true, provider: engine, ...model } } : {}),
    ...Object.fromEntries(Object.entries(file).filter(([key]) => !Object.hasOwn(ORIGINAL_KEYS, key))),
  };
}

const FILE_KEYS = {
  $schema: text,
  extends: described("A preset, a relative path or an installed npm package. Later ones win.", oneOrMore(name)),
  ...CONVENTION_KEYS,
  ...PROPOSAL_KEYS,
  ...RULE_KEYS,
  ...WORKFLOW_KEYS,
  ...AI_KEYS,
  ...ORIGINAL_KEYS,
};

/** One of gitmit's own config files. */
export const NATIVE_FILE: Schema<{ bases: string[]; config: Config }> = refined(
  section(FILE_KEYS),
  ({ $schema: _, extends: bases = [], ...keys }) => ({ bases, config: withoutOriginalKeys(keys) }),
);
