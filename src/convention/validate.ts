// moved
export * from "./answers.ts";
