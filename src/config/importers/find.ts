// moved
export * from "./table.ts";
