// moved
export * from "./commits.ts";
