// moved
export * from "./message/lenient.ts";
