// moved
export * from "../style.ts";
