// moved
export * from "./config.ts";
