import type { IssueField, IssueType } from "../../config/config.ts";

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
export const SCRUM_ISSUES: IssueType[] = [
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

export const KANBAN_ISSUES: IssueType[] = [
  { ...FEATURE, ...WITH_CRITERIA },
  BUG,
  { ...FEATURE, ...WITH_CRITERIA, value: "improvement", label: "Improvement" },
  { ...TASK, ...WITH_CRITERIA },
];

export const SIMPLE_ISSUES: IssueType[] = [
  { ...FEATURE, ...BRIEF },
  { ...BUG, ...BRIEF, fields: [WHAT_HAPPENS] },
  { ...TASK, ...BRIEF },
];
