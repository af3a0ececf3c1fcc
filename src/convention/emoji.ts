// moved
export * from "./types.ts";
