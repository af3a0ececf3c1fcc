// moved
export * from "./files.ts";
