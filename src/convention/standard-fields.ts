// moved
export * from "./presets.ts";
