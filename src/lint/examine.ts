// moved
export * from "./check.ts";
