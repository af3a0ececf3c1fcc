// moved

export type { BranchName as BranchClues } from "../convention/branch-name.ts";
export * from "../convention/branch-name.ts";
