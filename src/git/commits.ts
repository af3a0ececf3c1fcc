// moved
export * from "./history/commits.ts";
