// moved
export * from "./text.ts";
