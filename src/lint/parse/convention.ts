// moved
export * from "../parts.ts";
