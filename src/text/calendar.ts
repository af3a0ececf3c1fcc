// moved
export * from "./dates.ts";
