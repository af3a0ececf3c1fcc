import { configuredBranchFormat } from "../config/branch-format.ts";
import type { BranchConfig, Config, IssueType, PullRequestConfig } from "../config/config.ts";
import { typeOption } from "../convention/standard-fields.ts";
import { KANBAN_ISSUES, SCRUM_ISSUES, SIMPLE_ISSUES } from "./issue/presets.ts";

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
