// moved
export * from "../patterns.ts";
