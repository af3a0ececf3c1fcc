// moved
export * from "../workspace.ts";
