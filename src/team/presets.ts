import { configuredBranchFormat } from "../config/branch-format.ts";
import type { BranchConfig, Config, IssueField, IssueType, PullRequestConfig } from "../config/config.ts";
import { typeOption } from "../convention/presets.ts";

function needed(name: string, question: string, kind: IssueField["kind"] = "text"): IssueField {
  return { name, question, kind, required: true };
}

const DESCRIPTION = needed("description", "What needs doing, and why?", "multiline");
const CRITERIA = needed("criteria", "What must be true when it is done?", "list");
const NOTES: IssueField = { name: "notes", question: "Is there anything else to know?", kind: "multiline" };
const WHAT_HAPPENS = needed("description", "What goes wrong?", "multiline");
const DONE_WHEN = "## Done when\n\n{criteria:checkbox}\n\n{notes:section:Notes}";

const FEATURE = { value: "feature", label: "Feature", branchType: "feat", labels: ["enhancement"] };
const TASK = { value: "task", label: "Task", branchType: "chore" };
const BRIEF = { fields: [DESCRIPTION], template: "{description}" };
const WITH_CRITERIA = { fields: [DESCRIPTION, CRITERIA, NOTES], template: `{description}\n\n${DONE_WHEN}` };

const BUG: IssueType = {
  value: "bug",
  label: "Bug",
  branchType: "fix",
  labels: ["bug"],
  fields: [
    WHAT_HAPPENS,
    needed("steps", "Which steps bring it about?", "list"),
    needed("expected", "What should happen instead?"),
    { name: "severity", question: "How bad is it?", kind: "select", options: ["low", "medium", "high", "critical"] },
  ],
  template:
    "{description}\n\n## Steps\n\n{steps:numbered}\n\n{expected:section:Expected}\n\n{severity:section:Severity}",
};

// Only labels that a new GitHub repository has: gh refuses one that does not exist.
const SCRUM_ISSUES: IssueType[] = [
  {
    ...FEATURE,
    value: "user-story",
    label: "User story",
    fields: [needed("role", "As a…"), needed("goal", "I want…"), needed("benefit", "So that…"), CRITERIA, NOTES],
    template:
      "**As a** {role}, **I want** {goal}, **so that** {benefit}\n\n" +
      "## Acceptance criteria\n\n{criteria:checkbox}\n\n{notes:section:Notes}",
  },
  BUG,
  { ...TASK, ...WITH_CRITERIA },
  {
    value: "spike",
    label: "Spike",
    branchType: "chore",
    fields: [needed("question", "What must be found out?"), needed("timebox", "How long may it take?"), NOTES],
    template: "{question:section:Question}\n\n{timebox:section:Time allowed}\n\n{notes:section:Notes}",
  },
  {
    value: "tech-debt",
    label: "Tech debt",
    branchType: "refactor",
    fields: [DESCRIPTION, needed("cost", "What does it cost to leave it?"), NOTES],
    template: "{description}\n\n{cost:section:Cost of leaving it}\n\n{notes:section:Notes}",
  },
];

const KANBAN_ISSUES: IssueType[] = [
  { ...FEATURE, ...WITH_CRITERIA },
  BUG,
  { ...FEATURE, ...WITH_CRITERIA, value: "improvement", label: "Improvement" },
  { ...TASK, ...WITH_CRITERIA },
];

const SIMPLE_ISSUES: IssueType[] = [
  { ...FEATURE, ...BRIEF },
  { ...BUG, ...BRIEF, fields: [WHAT_HAPPENS] },
  { ...TASK, ...BRIEF },
];

interface Preset {
  pullRequest: Required<Omit<PullRequestConfig, "reviewers">>;
  issueTypes: IssueType[];
}

/** The settings of `branch`, `pr` and `issue`, with every default filled in. */
export interface Workflow {
  branch: Required<BranchConfig>;
  pullRequest: Required<PullRequestConfig>;
  issueTypes: IssueType[];
}

const BRANCH_FORMAT = "{type}/{ticket}-{description}";
const BRANCH_TYPES = [
  ...(["feat", "fix", "chore", "refactor", "docs", "test"] as const).map((type) => typeOption(type)),
  { value: "release", description: "Gets a version ready" },
  { value: "hotfix", description: "An urgent fix to what is released" },
];

const READ_OVER = "I have read the whole diff myself";
const TESTED = "Tests cover what changed";

const SCRUM: Preset = {
  pullRequest: {
    sections: ["summary", "ticket", "type", "screenshots", "testPlan", "checklist"],
    screenshotsTable: true,
    checklist: ["The ticket's acceptance criteria are met", READ_OVER, TESTED, "The documentation is up to date"],
  },
  issueTypes: SCRUM_ISSUES,
};

const PRESETS: Record<NonNullable<Config["workflow"]>, Preset> = {
  scrum: SCRUM,
  custom: SCRUM,
  kanban: {
    pullRequest: {
      sections: ["summary", "ticket", "type", "testPlan", "checklist"],
      screenshotsTable: false,
      checklist: [READ_OVER, TESTED],
    },
    issueTypes: KANBAN_ISSUES,
  },
  simple: {
    pullRequest: { sections: ["summary", "checklist"], screenshotsTable: false, checklist: [READ_OVER] },
    issueTypes: SIMPLE_ISSUES,
  },
};

const NO_PRESET: Preset = {
  pullRequest: {
    sections: ["summary", "changes", "ticket", "testPlan", "checklist"],
    screenshotsTable: true,
    checklist: [],
  },
  issueTypes: SIMPLE_ISSUES,
};

export function workflowOf(config: Config): Workflow {
  const preset = config.workflow ? PRESETS[config.workflow] : NO_PRESET;
  const { branch, pullRequest, issueTypes } = config;
  return {
    branch: {
      format: configuredBranchFormat(config) ?? BRANCH_FORMAT,
      types: branch?.types ?? BRANCH_TYPES,
      placeholders: branch?.placeholders ?? {},
    },
    pullRequest: {
      sections: pullRequest?.sections ?? preset.pullRequest.sections,
      screenshotsTable: pullRequest?.screenshotsTable ?? preset.pullRequest.screenshotsTable,
      checklist: pullRequest?.checklist ?? preset.pullRequest.checklist,
      reviewers: pullRequest?.reviewers ?? [],
    },
    issueTypes: issueTypes?.length ? issueTypes : preset.issueTypes,
  };
}
