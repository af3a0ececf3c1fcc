// moved
export * from "./diff/open.ts";
