// moved
export * from "./statements.ts";
