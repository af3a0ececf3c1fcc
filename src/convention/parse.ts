// moved
export * from "./message/strict.ts";
