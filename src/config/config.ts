import type { Convention, Option } from "../convention/model.ts";

export interface ScopeRule {
  name: string;
  description?: string;
  /** Globs from the repository root. One that starts with `!` excludes. */
  paths?: string[];
}

/**
 * How scopes are matched to a change. `specific`: for each file the most specific pattern, then the majority.
 * `majority`: the scope that matches most files. `deepest`: the most specific pattern that matches any file, ties
 * joined. `first`: for each file the first pattern, where `*` crosses folders, then the majority.
 */
export type ScopeMatching = "specific" | "majority" | "deepest" | "first";

export type Severity = "error" | "warning" | "info";

/** A lint rule's setting. `never` turns its condition round. */
export interface RuleSetting {
  severity: Severity | "off";
  when?: "always" | "never";
  value?: unknown;
  /** The part of the guidelines that asks for it, which its findings name. */
  section?: string;
}

/** How a message is taken apart, under the names of commitlint's `parserOpts`. Patterns are regular expressions. */
export interface ParserOptions {
  headerPattern?: string;
  /** The flags of `headerPattern`. */
  headerFlags?: string;
  /** The part that each of its groups is. */
  headerCorrespondence?: string[];
  breakingHeaderPattern?: string;
  noteKeywords?: string[];
  issuePrefixes?: string[];
  issuePrefixesCaseSensitive?: boolean;
  referenceActions?: string[];
  commentChar?: string;
}

interface LintConfig {
  /** Messages are parsed and exempted as commitlint does, and only the listed rules apply. */
  dialect?: "commitlint";
  /** Over commitlint's defaults, which are those of conventional-changelog-angular. */
  parser?: ParserOptions;
  /** False checks merges, reverts and fixups too. */
  defaultIgnores?: boolean;
  /** Regular expressions for messages and authors, and the starts of hashes. */
  ignore?: { messages?: string[]; authors?: string[]; commits?: string[] };
  /** Whether a message is compared with its diff. By default it is, except in commitlint's dialect. */
  accuracy?: boolean;
  /** Where the rules are explained. */
  helpUrl?: string;
  /** Statements of the guidelines that no rule can judge. */
  unjudged?: string[];
}

interface CommitConfig {
  /** Stages every change first. */
  autoAdd?: boolean;
  lint?: boolean;
  sign?: boolean;
  signoff?: boolean;
  push?: boolean;
  /** A shell command that must succeed before the commit. From a repository's file, it needs trust. */
  ciCommand?: string;
}

export interface ChangelogConfig {
  /** The fields that group and title an entry, where their meanings don't say. */
  typeField?: string;
  subjectField?: string;
  /** Headings, by type. */
  headings?: Record<string, string>;
  headingPrefix?: string;
  headingSuffix?: string;
  /** Types that are no longer written, to the ones that they count as. */
  retired?: Record<string, string>;
  exclude?: string[];
}

export interface PlaceholderRules {
  lowercase?: boolean;
  separator?: string;
  collapseSeparator?: boolean;
  maxLength?: number;
}

export interface BranchConfig {
  /** With any `{placeholders}`. The ticket is read back by it too. */
  format?: string;
  types?: Option[];
  placeholders?: Record<string, PlaceholderRules>;
}

export interface PullRequestConfig {
  sections?: string[];
  screenshotsTable?: boolean;
  checklist?: string[];
  reviewers?: string[];
}

export interface IssueField {
  name: string;
  question?: string;
  kind?: "text" | "multiline" | "select" | "list";
  required?: boolean;
  options?: string[];
}

export interface IssueType {
  value: string;
  label?: string;
  /** The branch type for work on such an issue. */
  branchType?: string;
  labels?: string[];
  fields?: IssueField[];
  /** The body, with a `{placeholder}` for each field. */
  template?: string;
}

export interface AiConfig {
  enabled?: boolean;
  provider?: "ollama" | "openai" | "anthropic";
  model?: string;
  url?: string;
  temperature?: number;
  /** In seconds. */
  timeout?: number;
  /** False ignores the proxy variables. */
  proxy?: boolean;
}

/** One layer of settings in gitmit's own terms: a native file once validated, or what an importer makes of another tool's. */
export interface Config extends Partial<Convention> {
  /** Narrows the convention's type field to these. */
  types?: Option[];
  scopes?: ScopeRule[];
  scopeMatching?: ScopeMatching;
  /** The scope when no pattern matches. */
  defaultScope?: string;
  topicMappings?: Record<string, string>;
  keywordMappings?: Record<string, string>;
  /** By type, the words that speak for it, each with a weight. */
  keywords?: Record<string, Record<string, number>>;
  /** Headers by action and topic, as in `templates.json`. */
  templates?: Record<string, Record<string, string[]>>;
  ticketBaseUrl?: string;
  ticketProvider?: "github";
  /** Lint rules, by name. */
  rules?: Record<string, RuleSetting>;
  lint?: LintConfig;
  commit?: CommitConfig;
  changelog?: ChangelogConfig;
  /** Supplies the defaults of `branch`, `pullRequest` and `issueTypes`. */
  workflow?: "scrum" | "kanban" | "simple" | "custom";
  branch?: BranchConfig;
  pullRequest?: PullRequestConfig;
  issueTypes?: IssueType[];
  ai?: AiConfig;
}

/** Something of a repository's that gitmit would run: a setting's command, or the whole text of a script. */
export interface Runnable {
  /** The setting's key, or the script's path. */
  name: string;
  content: string;
  file: string;
}

/** What a commitlint config leaves to code. Lint goes through `exemptByScript`, in load.ts. */
export interface LayerScript {
  /** Why no message can be judged. */
  obstacle?: { where: string; cause: string };
  /** The rules whose code is a plugin's. */
  pluginRules?: string[];
  /** What must be trusted before it is run. */
  runnables?: Runnable[];
  /** Those of the messages that its `ignores` functions exempt. */
  ignored?(messages: readonly string[]): Promise<string[]>;
}

export interface Layer {
  config: Config;
  /** `gitmit`, or the tool whose file it is. */
  tool: string;
  /** The files that it was read from, the main one first. */
  files: string[];
  /** A `repository` file came with the clone and is untrusted; a `user` file is the user's own. */
  owner: "repository" | "user";
  /** Unknown keys and the like, each with its file and line. */
  warnings: string[];
  /** The guidelines that some of its rules were read from. */
  guidelines?: { path: string; text: string };
  script?: LayerScript;
  /** It changes what it extends, even if its own format and fields are complete. */
  extending?: boolean;
  /** `file:line` of a key, in a native file. */
  where?(keyPath: readonly (string | number)[]): string;
}

/** A header from a user's `templates.json`, under the action and topic that it was listed for. */
export interface UserTemplate {
  action: string;
  topic: string;
  type: string;
  scope: string;
  subject: string;
}

export interface Settings {
  /** All layers, merged. */
  config: Config;
  /** Absent when no layer gives a format: `conventionFor` then adjusts the one that history shows. */
  convention?: Convention;
  /** Strongest first. */
  layers: readonly Layer[];
  warnings: readonly string[];
  /** The top of the work tree, or the current folder outside a repository. */
  root: string;
  /** A word of the change, to the purpose that it stands for. */
  keywordMappings: ReadonlyMap<string, string>;
  templates: readonly UserTemplate[];
}
