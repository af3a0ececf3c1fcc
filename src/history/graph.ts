// moved
export * from "./recent.ts";
