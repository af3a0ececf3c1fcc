// moved
export * from "./load.ts";
