// moved
export * from "./width.ts";
