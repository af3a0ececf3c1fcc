// moved
export * from "./edit/save-option.ts";
