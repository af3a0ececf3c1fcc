// moved
export * from "./keys.ts";
