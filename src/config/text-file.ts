// moved
export * from "./document.ts";
